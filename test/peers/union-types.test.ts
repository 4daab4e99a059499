import path from 'node:path';
import ts from 'typescript';

/** What the compiler says of a resolver whose use case can return a NotFoundError. */
function complaintsWith(errors: string) {
  const file = path.resolve('shared/graphql/example.ts');
  const source = `
    import type { Result } from 'neverthrow';
    import { ForbiddenError, NotFoundError } from '#shared/errors';
    import { ResultMutation } from './root-fields.js';
    class Thing { id = '' }
    declare const useCase: () => Promise<Result<Thing, NotFoundError>>;
    export class Example {
      @ResultMutation(() => Thing, { access: 'WRITE', errors: [${errors}] })
      act(): ReturnType<typeof useCase> { return useCase(); }
    }`;
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile('tsconfig.json', ts.sys.readFile).config,
    ts.sys,
    process.cwd(),
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? source : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  return program
    .getSemanticDiagnostics(program.getSourceFile(file))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

test('the compiler rejects a resolver whose use case can return an error that its union lacks', () => {
  expect(complaintsWith('ForbiddenError, NotFoundError')).toEqual([]);
  expect(complaintsWith('ForbiddenError')).toEqual([expect.stringContaining('NotFoundError')]);
});

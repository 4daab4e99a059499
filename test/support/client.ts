import { logLinesAbout } from './processes.mjs';

/** Selects what any error in a result union can say. */
export const ERROR = `__typename ... on DomainError { code message requestId }`;
export const ISSUES = `... on ValidationError { issues { path code message } }`;

/** Calls Crier's public API, as one caller. */
export class Client {
  constructor(
    readonly url: string,
    readonly token: string | null = null,
    readonly extraHeaders: Record<string, string> = {},
  ) {}

  get headers(): Record<string, string> {
    return { ...(this.token && { authorization: `Bearer ${this.token}` }), ...this.extraHeaders };
  }

  /** The whole answer, whatever it holds. */
  async send(query: string, variables = {}) {
    const response = await fetch(`${this.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...this.headers },
      body: JSON.stringify({ query, variables }),
    });
    return { status: response.status, headers: response.headers, ...(await response.json()) };
  }

  /** The value of the operation's one root field. A top-level error fails the test. */
  async ask(query: string, variables = {}) {
    const { data, errors } = await this.send(query, variables);
    if (errors) {
      const logged = logLinesAbout(errors[0].extensions?.requestId).join('\n');
      throw new Error(`Unexpected errors: ${JSON.stringify(errors)}\n${logged}`);
    }
    return Object.values(data)[0];
  }
}

/** Passes a union's value on if it has this type, and otherwise fails with all that it says. */
export function expectType(typename: string, value) {
  if (value?.__typename !== typename) {
    throw new Error(`Expected ${typename}, and got ${JSON.stringify(value)}`);
  }
  return value;
}

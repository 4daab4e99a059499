// `npm run coverage [-- Jest's arguments]` writes one report for all of the server's code.
//
// Most tests exercise a Crier in another process, which Jest's coverage cannot see. Those processes
// write V8's counts to a folder, and c8 maps the counts back to the .ts files. c8 in turn cannot map
// the code that runs inside Jest. So each tool measures its half, and this script adds them up.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { Report } from 'c8';
import { inRoot, readIfPresent, ROOT } from './build/checkout.mjs';

const SOURCE = '{gateway,subgraphs,shared}/**';
const RAW = inRoot('coverage/raw');
const given = process.argv.slice(2);

rmSync(inRoot('coverage'), { recursive: true, force: true });
mkdirSync(`${RAW}/processes`, { recursive: true });
const { status } = spawnSync(
  process.execPath,
  [
    ...[process.env.npm_execpath, 'run', '-s', 'jest', '--'],
    ...(given.length > 0 ? given : ['--selectProjects', 'unit', 'adapters', 'e2e']),
    ...['--coverage', '--coverageProvider=v8', '--coverageReporters=json'],
    `--coverageDirectory=${RAW}/jest`,
  ],
  { cwd: ROOT, stdio: 'inherit', env: { ...process.env, CRIER_TEST_COVERAGE: `${RAW}/processes` } },
);

const report = Report({
  tempDirectory: `${RAW}/processes`,
  include: [`dist/${SOURCE}`],
  exclude: ['dist/gateway/web/**', 'dist/gateway/http/explorer/**'],
  // A file that no test loaded counts as not covered.
  all: true,
  src: [ROOT],
  resolve: '',
  omitRelative: true,
  // Reading one process's counts at a time saves memory, but c8 cannot do it for none.
  mergeAsync: readdirSync(`${RAW}/processes`).length > 0,
  reporter: ['text-summary', 'html', 'lcovonly'],
  reportsDirectory: inRoot('coverage'),
});
const total = await report.getCoverageMapFromAllCoverageFiles();
const inJest = JSON.parse(readIfPresent(`${RAW}/jest/coverage-final.json`)) ?? {};
const serverFiles = new Set(total.files());
for (const [file, counts] of Object.entries(inJest)) {
  if (serverFiles.has(file)) total.addFileCoverage(counts);
}
await report.run();
rmSync(RAW, { recursive: true });
console.log('Open coverage/index.html to see each file.');
process.exitCode = status ?? 1;

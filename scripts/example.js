// Fills examples/kubernetes into a temporary folder with the committed bundle, and prints the result.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');
const output = mkdtempSync(path.join(tmpdir(), 'infill-example-'));
const secrets = { DB_PASSWORD: 'it\'s "p@ss" #1', TLS_KEY: '-----BEGIN KEY-----\nbm90IGEga2V5\n-----END KEY-----' };
const args = [
  ...['files', 'deploy/*.yml', '--variable-files', 'config/base.yml', '--variable-files', 'config/production.yml'],
  ...['--variables', 'version=1.10', '--secrets', JSON.stringify(secrets), '--output-directory', output],
];

try {
  const options = { cwd: path.join(root, 'examples/kubernetes'), stdio: 'inherit' };
  process.exitCode = spawnSync(process.execPath, [path.join(root, 'dist/cli/index.js'), ...args], options).status ?? 1;
  for (const name of process.exitCode === 0 ? readdirSync(path.join(output, 'deploy')) : []) {
    console.log(`\n# deploy/${name}\n${readFileSync(path.join(output, 'deploy', name), 'utf8').trimEnd()}`);
  }
} finally {
  rmSync(output, { recursive: true });
}

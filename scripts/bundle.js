// Builds dist/ from src/. With --check it writes nothing, and fails if dist/ is not what it would build.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

import path from 'node:path';
import ncc from '@vercel/ncc';

import { declarations } from './declarations.js';
import { licences } from './licences.js';
const root = path.resolve(import.meta.dirname, '..');
const dist = path.join(root, 'dist');
/** The released entry files. Each only starts its part of the one bundle. */
const STUBS = {
  'action/index.js': "require('../engine/index.js').action();\n",
  'setup/index.js': "require('../engine/index.js').setUp(require.resolve('../cli/index.js'));\n",
  'cli/index.js': "#!/usr/bin/env node\nrequire('../engine/index.js').cli(process.argv.slice(2));\n",
  'library/index.js': "module.exports = require('../engine/index.js').library;\n",
};

/** CommonJS, because Node starts it sooner than a module. */
const OPTIONS = { esm: false, transpileOnly: true, cache: false, quiet: true };

/** The engine as ncc emits it: one script, and one more for iconv-lite, which few runs load. */
async function engine() {
  const { code, assets } = await ncc(path.join(root, 'src', 'index.ts'), { ...OPTIONS, filename: 'index.js' });
  const chunks = Object.entries(assets).map(([name, { source }]) => [`engine/${name}`, String(source)]);
  return [['engine/index.js', code], ...chunks];
}

/** `import` gets the same classes as `require`, so that `instanceof` holds across both. A test compares the two. */
const MODULE_WRAPPER = `import library from './index.js';

export const { InfillError, JsonPlaceholderReplacer, SwapDirectiveTemplate, SwapTransform, fillFiles, fillText } = library;
`;

async function build() {
  const files = new Map([['package.json', '{ "type": "commonjs" }\n'], ...Object.entries(STUBS), ...(await engine())]);
  files.set('library/index.mjs', MODULE_WRAPPER);
  for (const [name, text] of declarations(root)) files.set(`types/${name}`, text);
  files.set('types/index.d.mts', "export * from './library/index.js';\n");
  files.set('licenses.txt', licences(root));
  // Git checks text out with LF, so a CR from a bundled package would make dist/ look stale.
  return new Map([...files].map(([name, text]) => [name, text.replaceAll('\r\n', '\n')]));
}

function staleFiles(files) {
  const entries = existsSync(dist) ? readdirSync(dist, { recursive: true, withFileTypes: true }) : [];
  const present = entries
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(dist, path.join(entry.parentPath, entry.name)).replaceAll('\\', '/'));
  const read = (name) => (present.includes(name) ? readFileSync(path.join(dist, name), 'utf8') : undefined);
  return [...new Set([...present, ...files.keys()])].filter((name) => read(name) !== files.get(name));
}

const files = await build();
if (process.argv.includes('--check')) {
  const stale = staleFiles(files);
  console.log(stale.length === 0 ? 'dist/ matches src/.' : `Run "npm run bundle". Stale in dist/: ${stale.join(', ')}`);
  process.exitCode = stale.length === 0 ? 0 : 1;
} else {
  rmSync(dist, { recursive: true, force: true });
  for (const [name, text] of files) {
    mkdirSync(path.dirname(path.join(dist, name)), { recursive: true });
    writeFileSync(path.join(dist, name), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
}

// Builds dist/ from src/. With --check it writes nothing, and fails if dist/ is not what it would build.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import ncc from '@vercel/ncc';
import { minify } from 'terser';
import { declarations } from './declarations.js';
import { licences } from './licences.js';
import { withPackedTables } from './packed-tables.js';
import { withPlainExports } from './plain-exports.js';
import { withSharedModules } from './shared-modules.js';

const root = path.resolve(import.meta.dirname, '..');
const dist = path.join(root, 'dist');
/** The released entry files. Each only starts its part of the one bundle. */
const STUBS = {
  'action/index.js': "require('../engine/index.js').action();\n",
  'cli/index.js': "#!/usr/bin/env node\nrequire('../engine/index.js').cli();\n",
  'library/index.js': "module.exports = require('../engine/index.js').library();\n",
};

/** CommonJS, because Node starts it sooner than a module. */
const OPTIONS = { esm: false, transpileOnly: true, cache: false, quiet: true };

/**
 * Drops unused code and comments, and keeps names and line breaks for those who read the bundle before they trust it.
 * An unused `require` or getter goes too, which keeps Node from loading crypto and fs/promises for the toolkit.
 */
const PRUNE = {
  compress: {
    defaults: false,
    unused: true,
    side_effects: true,
    pure_getters: true,
    pure_new: true,
    pure_funcs: ['require'],
    passes: 2,
  },
  mangle: false,
  keep_classnames: true,
  keep_fnames: true,
  format: { beautify: true, indent_level: 0, comments: false },
};

/** The glob matcher loads `assert` for a few checks, and that takes a twentieth of a small run. So it waits for one to fail. */
function withLazyAssert(code) {
  return code.replaceAll('require("assert")', '((holds, message) => holds || require("assert")(holds, message))');
}

/** Node reads a file of ASCII faster. But escapes would triple the size of iconv-lite's tables of characters. */
async function prune(code) {
  const isTable = code.replace(/[\0-\x7F]+/g, '').length > 1000;
  const { code: pruned } = await minify(code, { ...PRUNE, format: { ...PRUNE.format, ascii_only: !isTable } });
  return `${withPlainExports(pruned)}\n`;
}

function lastBuilt(name) {
  return existsSync(path.join(dist, name)) ? readFileSync(path.join(dist, name), 'utf8') : undefined;
}

async function bundle() {
  const { code, assets } = await ncc(path.join(root, 'scripts', 'entry.cjs'), { ...OPTIONS, filename: 'index.js' });
  const chunks = new Map(Object.entries(assets).map(([name, { source }]) => [name, String(source)]));
  const files = [['index.js', code], ...withSharedModules(chunks)];
  return Promise.all(
    files.map(async ([name, text]) => [
      `engine/${name}`,
      withPackedTables(await prune(withLazyAssert(text)), lastBuilt(`engine/${name}`)),
    ]),
  );
}

/** `import` gets the same classes as `require`, so that `instanceof` holds across both. */
function moduleWrapper(files) {
  const builtIn = createRequire(import.meta.url);
  const load = (name) => {
    if (!name.startsWith('./')) return builtIn(name);
    const module = { exports: {} };
    const code = files.get(`engine/${name.slice(2)}`);
    new Function('module', 'exports', 'require', '__dirname', code)(module, module.exports, load, dist);
    return module.exports;
  };
  const names = Object.keys(load('./index.js').library()).sort().join(', ');
  return `import library from './index.js';\n\nexport const { ${names} } = library;\n`;
}

async function build() {
  const files = new Map([['package.json', '{ "type": "commonjs" }\n'], ...Object.entries(STUBS), ...(await bundle())]);
  files.set('library/index.mjs', moduleWrapper(files));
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

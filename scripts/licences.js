import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** The bundle leaves these out, through `paths` in tsconfig.json. */
const REPLACED = ['@actions/exec', '@actions/http-client', 'brace-expansion'];
/** The package behind an alias in `paths`. */
const ALIASED = { 'actions-glob-matcher': '@actions/glob' };

function importedPackages(source) {
  const files = readdirSync(source, { recursive: true }).filter((name) => name.endsWith('.ts'));
  const code = files.map((name) => readFileSync(path.join(source, name), 'utf8')).join('\n');
  const imports = code.matchAll(/(?:from |import\()'((?:@[\w-]+\/)?[a-z][\w-]*)['/]/g);
  return [...imports].map(([, name]) => ALIASED[name] ?? name);
}

/** As Node finds a package: in the nearest node_modules that has it. */
function locate(name, from) {
  const folder = path.join(from, 'node_modules', name);
  if (existsSync(folder)) return folder;
  if (path.dirname(from) === from) throw new Error(`${name} is not installed.`);
  return locate(name, path.dirname(from));
}

/**
 * The licences of the packages that src/ imports, and of their dependencies.
 * ncc's own list leaves out all but those of the lazy chunks.
 */
export function licences(root) {
  const folders = new Set(importedPackages(path.join(root, 'src')).map((name) => locate(name, root)));
  const sections = [];
  for (const folder of folders) {
    const {
      name,
      version,
      license,
      dependencies = {},
    } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
    for (const needed of Object.keys(dependencies)) if (!REPLACED.includes(needed)) folders.add(locate(needed, folder));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    sections.push(`${name} ${version} (${license})\n\n${readFileSync(path.join(folder, file), 'utf8').trim()}\n`);
  }
  return sections.sort().join(`\n${'-'.repeat(80)}\n\n`);
}

// Parsers that owe nothing to infill.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { parse as parseJsonc } from 'jsonc-parser';
import { SaxesParser } from 'saxes';

const require = createRequire(import.meta.url);

export function readJsonc(text) {
  const errors = [];
  const value = parseJsonc(text, errors, { allowTrailingComma: true });
  return errors.length > 0 ? errors : JSON.parse(JSON.stringify(value));
}

/** The variables that a script sets. The shell can find no program. */
export function readInShell(text, shell = '/bin/sh') {
  const script = `set -ae\nPATH=/nonexistent\n${text}\n/usr/bin/env -0`;
  const output = execFileSync(shell, ['-c', script], { env: {}, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
  const pairs = output.split('\0').map((entry) => [entry.split('=', 1)[0], entry.slice(entry.indexOf('=') + 1)]);
  return Object.fromEntries(pairs.filter(([name]) => !['', '_', 'PATH', 'PWD', 'OLDPWD', 'SHLVL'].includes(name)));
}

/** HashiCorp's parser. It gives each string as a template, in which a literal `${` has its sign doubled. */
export async function readHcl(text) {
  const data = await require('@cdktf/hcl2json').parse('a.tf', text);
  const literal = (template) => template.replace(/([$%])\1\{/g, '$1{');
  const read = (node) => {
    if (typeof node !== 'object' || node === null) return typeof node === 'string' ? literal(node) : node;
    return Array.isArray(node)
      ? node.map(read)
      : Object.fromEntries(Object.entries(node).map(([key, item]) => [literal(key), read(item)]));
  };
  return read(data);
}

/** Elements and attributes as nested maps. An element with neither is its text. */
export function readXml(text) {
  const open = [{ entries: {}, text: '' }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ attributes }) => open.push({ entries: { ...attributes }, text: '' }));
  for (const event of ['text', 'cdata']) parser.on(event, (more) => (open.at(-1).text += more));
  parser.on('closetag', ({ name }) => {
    const { entries, text: own } = open.pop();
    open.at(-1).entries[name] = Object.keys(entries).length > 0 ? entries : own;
  });
  parser.write(text).close();
  return open[0].entries;
}

// node scripts/check-script-scanner.js [FOLDER]
// Holds the script scanner to the TypeScript compiler's tokens, on every source in a folder such as node_modules.
// A placeholder goes into each string, template and regular expression, and must be written as that token needs.
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import ts from 'typescript';
import { fillFiles } from '../dist/library/index.mjs';

const MAX_BYTES = 300_000;
const PLACEHOLDER = '@@@x@@@';
const VALUE = `'"\`/`;
const { StringLiteral, NoSubstitutionTemplateLiteral, RegularExpressionLiteral } = ts.SyntaxKind;

/** The value as each kind of token holds it, by the token's first character. */
const FORMS = { '"': `'\\"\`/`, "'": `\\'"\`/`, '`': `'"\\\`/`, '/': `'"\\u0060\\/` };

/** The offsets of the tokens that can take a value. Keys are left out, since they are not filled. */
function tokenStarts(file) {
  const starts = [];
  const visit = (node) => {
    if ([StringLiteral, NoSubstitutionTemplateLiteral, RegularExpressionLiteral].includes(node.kind)) {
      const isKey = /^\s*(?:\/\*[^]*?\*\/\s*|\/\/.*\s*)*:/.test(file.text.slice(node.end, node.end + 500));
      if (!isKey && !ts.isJsxAttribute(node.parent)) starts.push(node.getStart());
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return starts.sort((a, b) => a - b);
}

function withInserts(text, starts, insertFor) {
  const pieces = starts.map(
    (start, index) => text.slice((starts[index - 1] ?? -1) + 1, start + 1) + insertFor(text[start]),
  );
  return pieces.join('') + text.slice((starts.at(-1) ?? -1) + 1);
}

/** The filled text, or undefined if it is refused. The file's ending tells whether it may hold JSX. */
async function filledAs(ending, template) {
  const files = path.join(scratch, `source${ending}`);
  writeFileSync(files, template);
  const options = { files, workingDirectory: scratch, delimiters: '@@@ @@@', variables: { x: VALUE } };
  return fillFiles(options).then(
    () => readFileSync(files, 'utf8'),
    () => undefined,
  );
}

const scratch = mkdtempSync(path.join(os.tmpdir(), 'infill-scanner-'));
const folder = process.argv[2] ?? 'node_modules';
const counts = { files: 0, tokens: 0, refused: 0, wrong: 0 };
for (const name of readdirSync(folder, { recursive: true }).filter((each) => /\.[cm]?[jt]s$/.test(each))) {
  const source = path.join(folder, name);
  const stats = statSync(source);
  if (!stats.isFile() || stats.size > MAX_BYTES) continue;
  const text = readFileSync(source, 'utf8');
  const file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
  if (file.parseDiagnostics.length > 0 || text.includes('@@@')) continue;
  const starts = tokenStarts(file);
  counts.files++;
  counts.tokens += starts.length;
  const filled = await filledAs(
    path.extname(name),
    withInserts(text, starts, () => PLACEHOLDER),
  );
  if (filled === withInserts(text, starts, (first) => FORMS[first])) continue;
  const outcome = filled === undefined ? 'refused' : 'wrong';
  counts[outcome]++;
  console.log(`${outcome}: ${source}`);
}
rmSync(scratch, { recursive: true });
console.log(counts);
process.exitCode = counts.wrong === 0 ? 0 : 1;

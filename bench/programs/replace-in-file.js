// What cschleiden/replace-tokens does: one regular expression through replace-in-file, and no escaping.
import { readFileSync } from 'node:fs';
import { replaceInFile } from 'replace-in-file';

const [files, variableFile] = process.argv.slice(2);
const variables = JSON.parse(readFileSync(variableFile, 'utf8'));
await replaceInFile({ files, from: /\{\{(.+?)\}\}/g, to: (_, name) => variables[name] ?? '', countMatches: true });

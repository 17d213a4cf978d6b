// What cschleiden/replace-tokens does: one regular expression through replace-in-file, and no escaping.
import { readFileSync } from 'node:fs';
import { replaceInFile } from 'replace-in-file';

const [files, variableFile, old, fresh] = process.argv.slice(2);
const variables = JSON.parse(readFileSync(variableFile, 'utf8'));
const filling = { from: /\{\{(.+?)\}\}/g, to: (_, name) => variables[name] ?? '' };
// Given a text and its replacement, it does the work of infill's replace.
const replacing = old && { from: new RegExp(old.replaceAll('.', '\\.'), 'g'), to: fresh };
await replaceInFile({ files, ...(replacing ?? filling), countMatches: true });

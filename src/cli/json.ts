import { isatty } from 'node:tty';
import { DEFAULT_DELIMITERS, parseDelimiters } from '../placeholders/delimiters.js';
import { MAX_STRUCTURED_BYTES } from '../values/limits.js';
import { tryJson } from '../values/parse-json.js';
import { serialize, textOf } from '../values/serialize.js';
import { mapLeaves, type Value } from '../values/value.js';
import { stringFiller, type Data } from '../library/drop-ins/json-strings.js';
import { readBytes } from '../workspace/read-text.js';

import { UsageError, type Command } from './command.js';
import { readJson } from './read-json.js';
import { readStandardInput } from './standard-input.js';
import { print } from './terminal.js';

/** Numbers keep their spelling and keys their order, which `JSON.parse` would lose. */
const EXACT_DATA: Data = { copy: (value) => value, textOf: (value) => textOf(value as Value), parse: tryJson };

/** Standard input, if it holds anything. */
async function piped(): Promise<Buffer | undefined> {
  const bytes = isatty(0) ? undefined : await readStandardInput();
  return bytes !== undefined && /\S/.test(bytes.toString('latin1')) ? bytes : undefined;
}

export const json: Command = {
  usage: 'infill json [TEMPLATE] [MAP]...',
  description:
    'Prints a JSON template on one line, with its {{name}} and <<name>> filled from JSON files.\n' +
    'Later maps win. When standard input holds the template, every argument is a map.\n' +
    "It takes the place of json-placeholder-replacer's jpr command. To keep a file's layout, use infill files.\n\n" +
    `Example: echo '{"port": "{{db.port}}"}' | infill json values.json`,
  flags: {},
  async run({ operands }) {
    const input = await piped();
    const files = [...operands];
    const name = input === undefined ? files.shift() : 'standard input';
    if (name === undefined) throw new UsageError('Give a template, as a file or on standard input.');
    const template = await readJson(name, () => input ?? readBytes(name, MAX_STRUCTURED_BYTES, 'a template'), false);
    const maps: Value[] = [];
    for (const file of files) maps.push(await readJson(file, () => readBytes(file)));

    const fill = stringFiller(
      maps,
      { pairs: DEFAULT_DELIMITERS.map(parseDelimiters), defaultSeparator: ':', nullish: [] },
      EXACT_DATA,
    );
    await print(
      `${serialize(mapLeaves(template, (leaf) => (typeof leaf === 'string' ? (fill(leaf) as Value) : leaf)))}\n`,
    );
    return 0;
  },
};

import { InfillError } from '../../values/error.js';
import { parseJson } from '../../values/parse-json.js';
import type { ValueMap } from '../../values/value.js';
import { entryOf, formatOf, plainName, type FormatName } from '../../formats/index.js';
import { asMap } from './as-map.js';
import { parseDotenv } from './dotenv.js';
import { isAssignment } from './lines.js';

/** For a name that tells nothing, such as `secrets` or `/dev/fd/63`. */
function guessFormat(text: string): FormatName {
  const first = /^[ \t]*(?:export[ \t]+)?([^\s#].*)/m.exec(text)?.[1] ?? '';
  return first.startsWith('{') ? 'json' : isAssignment(first) ? 'dotenv' : 'yaml';
}

/** Reads the maps of a variable file. YAML may hold several, one a document. */
export async function parseVariableFile(fileName: string, text: string): Promise<ValueMap[]> {
  const named = formatOf({ name: plainName(fileName), head: (length) => text.slice(0, length) });
  switch (named === 'text' || entryOf(named).isDeep ? guessFormat(text) : named) {
    case 'json':
      return [asMap(parseJson(text))];
    case 'dotenv':
      return [parseDotenv(text)];
    case 'yaml':
    case 'compose':
      return (await import('./yaml.js')).parseYaml(text);
    case 'toml':
      return [(await import('./toml.js')).parseToml(text)];
    default:
      throw new InfillError(
        'A variable file must be JSON, JSONC, YAML, TOML or dotenv. Convert it, or narrow the pattern.',
      );
  }
}

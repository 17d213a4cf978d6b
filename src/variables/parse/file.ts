import { entryOf, type FormatName, formatOf, plainName } from '../../formats/index.js';
import { Failure, recoverable } from '../../values/failure.js';
import { noBreakSpaceNear } from '../../values/no-break-space.js';
import { parseJson } from '../../values/parse-json.js';
import type { ValueMap } from '../../values/value.js';
import { asMap } from './as-map.js';
import { parseDotenv } from './dotenv.js';
import { parseIni, parseProperties } from './entries.js';
import { isAssignment } from './lines.js';
import { parseToml } from './toml.js';
import { parseYaml } from './yaml.js';

/** Guesses the format of a file whose name tells nothing, such as `secrets` or `/dev/fd/63`. */
function guessFormat(text: string): FormatName {
  const first = /^[ \t]*([^\s#].*)/m.exec(text)?.[1] ?? '';
  return first.startsWith('{') ? 'json' : isAssignment(first) ? 'dotenv' : 'yaml';
}

function parseAs(format: FormatName, text: string, secret: boolean): ValueMap[] {
  switch (format) {
    case 'json':
      return [asMap(parseJson(text))];
    case 'dotenv':
      return [parseDotenv(text, secret)];
    case 'yaml':
    case 'compose':
      return parseYaml(text);
    case 'toml':
      return [parseToml(text)];
    case 'properties':
      return [parseProperties(text)];
    case 'ini':
      return [parseIni(text)];
    default:
      throw new Failure(
        'malformed',
        'A variable file must be JSON, JSONC, YAML, TOML, dotenv, properties or INI. Convert it, or narrow the pattern.',
      );
  }
}

/** Reads the maps of a variable file. YAML may hold several, one a document. */
export function parseVariableFile(fileName: string, text: string, secret = false): ValueMap[] {
  const named = formatOf({ name: plainName(fileName), head: (length) => text.slice(0, length) });
  try {
    return parseAs(named === 'text' || entryOf(named).isEscapedByHand ? guessFormat(text) : named, text, secret);
  } catch (error) {
    // A `.cfg` or `.ini` may hold any format. It is INI if it is no other, and has a section or a `;` comment.
    const { place } = recoverable(error);
    if (named !== 'ini' || !/^[ \t]*[[;]/m.test(text)) throw noBreakSpaceNear(text, place) ?? error;
    return parseAs('ini', text, secret);
  }
}

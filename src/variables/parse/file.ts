import { dataOf } from '../../formats/data.js';
import { Identity, type UnknownFile } from '../../formats/identify.js';
import { entryOf, type FormatName, formatOf, plainName } from '../../formats/index.js';
import { Failure, recoverable } from '../../values/failure.js';
import { noBreakSpaceNear } from '../../values/no-break-space.js';
import { parseJson } from '../../values/parse-json.js';
import type { ValueMap } from '../../values/value.js';
import { asMap } from './as-map.js';
import { parseDotenv } from './dotenv.js';
import { parseIni } from './ini.js';
import { isAssignment } from './lines.js';
import { parseYaml } from './yaml.js';

/** Guesses the format of a file whose name tells nothing, such as `secrets` or `/dev/fd/63`. */
function guessFormat(text: string): FormatName {
  const first = /^[ \t]*([^\s#].*)/m.exec(text)?.[1] ?? '';
  return first.startsWith('{') ? 'json' : isAssignment(first) ? 'dotenv' : 'yaml';
}

/** Reads a file as `get` would. */
function parseOutline(file: UnknownFile, text: string): ValueMap[] {
  const known = new Identity(file).forSpans(false);
  const outline = entryOf(known.format).outliner?.(text, [], known);
  if (outline !== undefined) return outline.documents.map((document) => asMap(dataOf(outline, document)));
  throw new Failure(
    'malformed',
    'A variable file must be in a format that has paths, such as JSON, YAML, TOML or dotenv. To use its whole text, write FILE => NAME.',
  );
}

/** The parsers that name more mistakes than an outline does. */
const PARSERS: Readonly<Partial<Record<FormatName, (text: string, secret: boolean) => ValueMap[]>>> = {
  json: (text) => [asMap(parseJson(text))],
  dotenv: (text, secret) => [parseDotenv(text, secret)],
  yaml: (text) => parseYaml(text),
  compose: (text) => parseYaml(text),
  ini: (text) => [parseIni(text)],
};

/** Reads the maps of a variable file. YAML may hold several, one a document. */
export function parseVariableFile(name: string, text: string, secret = false): ValueMap[] {
  const head = (length: number): string => text.slice(0, length);
  const parseAs = (format: FormatName): ValueMap[] =>
    (plainName(name).endsWith('.json5') ? undefined : PARSERS[format]?.(text, secret)) ??
    parseOutline({ name, head, shown: name, named: format }, text);
  const named = formatOf({ name: plainName(name), head });
  try {
    return parseAs(named === 'text' || entryOf(named).isEscapedByHand ? guessFormat(text) : named);
  } catch (error) {
    // A `.cfg`, `.ini` or `.tfvars` may hold any format. It has its own only if it has no other.
    const { place } = recoverable(error);
    const hasOwnFormat = named === 'hcl' || (named === 'ini' && /^[ \t]*[[;]/m.test(text));
    if (!hasOwnFormat) throw noBreakSpaceNear(text, place) ?? error;
    return parseAs(named);
  }
}

import { DEFAULT_DELIMITERS, parseDelimiters } from '../../placeholders/delimiters.js';
import { Failure } from '../../values/failure.js';
import { type Data, type JsonSyntax, stringFiller } from './json-strings.js';

interface DelimiterTag {
  readonly begin: string;
  readonly end: string;
}

/** `begin` and `end` are the options of json-placeholder-replacer 1.x: one pair of delimiters. */
interface ReplacerOptions extends Partial<DelimiterTag> {
  readonly delimiterTags?: readonly DelimiterTag[];
  readonly defaultValueSeparator?: string;
  /** Values that count as not set, so that an earlier map or the default applies. */
  readonly nullishValues?: readonly (boolean | number | string | null)[];
}

/** An object, or its JSON text. */
type VariableMap = object | string;

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const isObject = (value: unknown): boolean => typeof value === 'object';

function copy(value: unknown): unknown {
  if (!isObject(value)) return value;
  try {
    return JSON.parse(JSON.stringify(value));
  } catch {
    // JSON holds no cycle and no BigInt.
    return structuredClone(value);
  }
}

function textOf(value: unknown): string {
  return isObject(value) ? JSON.stringify(value) : String(value);
}

const PLAIN_DATA: Data = { copy, parse, textOf };

function readMap(map: VariableMap): unknown {
  const read = typeof map === 'string' ? parse(map) : map;
  if (read === undefined && typeof map === 'string') {
    throw new Failure('bad-input', 'Invalid JSON string given as a variable map. Correct it, or give an object.');
  }
  return read;
}

/** Fills the strings of an object, as the class of this name in json-placeholder-replacer 2.1 does. */
export class JsonPlaceholderReplacer {
  private readonly syntax: JsonSyntax;
  private maps: unknown[] = [];

  constructor(options: ReplacerOptions = {}) {
    const { begin, end, defaultValueSeparator = ':', nullishValues = [] } = options;
    const tags = options.delimiterTags ?? (begin !== undefined && end !== undefined ? [{ begin, end }] : undefined);
    if (tags?.some((tag) => !tag.begin || !tag.end)) {
      throw new Failure('bad-input', 'Each of delimiterTags needs a begin and an end that are not empty.');
    }
    const pairs =
      tags?.map((tag) => ({ start: tag.begin, separator: '.', end: tag.end })) ??
      DEFAULT_DELIMITERS.map(parseDelimiters);
    this.syntax = { pairs, defaultSeparator: defaultValueSeparator, nullish: nullishValues };
  }

  /** Adds a map that wins over the earlier ones. */
  addVariableMap(map: VariableMap): this {
    this.maps.push(readMap(map));
    return this;
  }

  /** Replaces all maps. */
  setVariableMap(...maps: VariableMap[]): this {
    this.maps = maps.map(readMap);
    return this;
  }

  /** Changes the object in place, and returns it. */
  replace(json: object): object {
    return this.fill(json, this.maps);
  }

  /** As `replace`, with only the maps given. */
  replaceWith(json: object, ...maps: VariableMap[]): object {
    return this.fill(json, maps.map(readMap));
  }

  private fill(json: object, maps: readonly unknown[]): object {
    const fillString = stringFiller(maps, this.syntax, PLAIN_DATA);
    // The holder lets a lone string be filled too. A set's loop reaches what is added to it, and each node once.
    const holder = { json };
    const nodes = new Set<object>([holder]);
    for (const node of nodes) {
      for (const [key, item] of Object.entries(node) as [string, unknown][]) {
        if (typeof item === 'object' && item !== null && !ArrayBuffer.isView(item)) nodes.add(item);
        const filled = typeof item === 'string' ? fillString(item) : item;
        if (!Object.is(filled, item)) (node as Record<string, unknown>)[key] = filled;
      }
    }
    return holder.json;
  }
}

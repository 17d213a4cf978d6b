import {
  Composer,
  isAlias,
  isScalar,
  isSeq,
  Lexer,
  Parser,
  type CST,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
} from 'yaml';
import { expected, InfillError } from '../../values/error.js';
import { checkNesting, checkValueSize, MAX_NESTING } from '../../values/limits.js';
import { placeOf, placesOf } from '../../values/places.js';
import { checkExtent, Decimal, isList, isMap, PLAIN_DECIMAL, type Value, type ValueMap } from '../../values/value.js';
import { asMap } from './as-map.js';

/** Marks YAML into which the runner has pasted values. `key:` with nothing after it is then empty text. */
export interface Pasted {
  readonly onCutShort: (line: number) => void;
}

const TEXT_TAG = /^(?:!|tag:yaml\.org,2002:(?:str|binary|timestamp))$/;
const TYPE_TAG = /^tag:yaml\.org,2002:(?:int|float|bool|null|map|seq)$/;
/** About what an entry that a merge key copies takes in memory. */
const ENTRY_SIZE = 64;
const MAX_WARNINGS = 10;

/** The composer recurses, so depth is checked before it starts. */
function* syntaxTrees(text: string): Generator<CST.Token> {
  const parser = new Parser();
  for (const token of new Lexer().lex(text)) {
    yield* parser.next(token);
    // The stack also holds the document and the scalar being read.
    if (parser.stack.length > MAX_NESTING + 2) checkNesting(parser.stack.length);
  }
  yield* parser.end();
}

/** Converts one document. The library's own conversion would lose the spelling of numbers. */
class Converter {
  /** The offsets of plain values that a comment follows on their line. */
  readonly cutShort: number[] = [];
  readonly #anchors = new Map<string, Value>();
  #merged = 0;

  constructor(
    private readonly text: string,
    private readonly blank: Value,
  ) {}

  convert(node: ParsedNode | null): Value {
    if (node === null) return this.blank;
    if (isAlias(node)) {
      const value = this.#anchors.get(node.source);
      return value === undefined
        ? this.#fail(node, 'This alias has no anchor before it. Quote a value that starts with *.')
        : value;
    }
    if (node.tag !== undefined && !TEXT_TAG.test(node.tag) && !TYPE_TAG.test(node.tag)) {
      this.#fail(node, 'This value has a tag that YAML 1.2 does not define. Quote a value that starts with !.');
    }
    const value = isScalar(node)
      ? this.#scalar(node)
      : isSeq(node)
        ? node.items.map((item) => this.convert(item))
        : this.#map(node);
    if (node.anchor !== undefined) {
      try {
        checkExtent(value);
      } catch (error) {
        this.#fail(node, expected(error).message);
      }
      this.#anchors.set(node.anchor, value);
    }
    return value;
  }

  #fail(node: ParsedNode, message: string): never {
    throw new InfillError(message, placeOf(this.text, node.range[0]));
  }

  #scalar({ source, type, tag, range }: Scalar.Parsed): Value {
    if (type === 'PLAIN' && /^[ \t]*#/.test(this.text.slice(range[1], range[1] + 80))) this.cutShort.push(range[1]);
    if (tag === undefined ? type !== 'PLAIN' : TEXT_TAG.test(tag)) return source;
    if (source === '') return this.blank;
    if (/^(?:~|null|Null|NULL)$/.test(source)) return null;
    if (/^(?:true|True|TRUE|false|False|FALSE)$/.test(source)) return source.toLowerCase() === 'true';
    return PLAIN_DECIMAL.test(source) ? new Decimal(source) : source;
  }

  #key(node: ParsedNode): string {
    const value = this.convert(node);
    if (isScalar(node)) return node.source;
    if (typeof value === 'string') return value;
    return this.#fail(node, 'This key is not text. Quote a value that starts with {{.');
  }

  #map({ items }: YAMLMap.Parsed): ValueMap {
    const map = new Map<string, Value>();
    for (const { key, value: node } of items) {
      const name = this.#key(key);
      const value = this.convert(node);
      if (name !== '<<' || !isScalar(key) || key.type !== 'PLAIN') {
        map.set(name, value);
        continue;
      }
      for (const base of isList(value) ? value : [value]) {
        if (!isMap(base)) this.#fail(key, 'A merge key takes a map or a list of maps. Give it an alias of one.');
        checkValueSize((this.#merged += base.size) * ENTRY_SIZE);
        for (const [inherited, item] of base) if (!map.has(inherited)) map.set(inherited, item);
      }
    }
    return map;
  }
}

/** Reads YAML 1.2 with merge keys. Each document is a map, and in it the last of two equal keys wins. */
export function parseYaml(source: string, pasted?: Pasted): ValueMap[] {
  const text = source.replace(/\r(?!\n)/g, '\n');
  const composer = new Composer({ schema: 'failsafe', merge: false, uniqueKeys: false, resolveKnownTags: false });
  const maps: ValueMap[] = [];
  for (const { errors, contents } of composer.compose(syntaxTrees(text), true, text.length)) {
    const [error] = errors;
    if (error !== undefined) {
      const fault = error.code.toLowerCase().replaceAll('_', ' ');
      throw new InfillError(
        `This is not valid YAML (${fault}). Correct the syntax here, or quote the value.`,
        placeOf(text, Math.min(error.pos[0], text.length)),
      );
    }
    if (contents === null || (isScalar(contents) && contents.source === '')) continue;
    const converter = new Converter(text, pasted === undefined ? null : '');
    const value = converter.convert(contents);
    checkExtent(value);
    maps.push(asMap(value, isMap(value) ? undefined : placeOf(text, contents.range[0])));
    if (pasted === undefined) continue;
    for (const { line } of placesOf([text], converter.cutShort.slice(0, MAX_WARNINGS))) pasted.onCutShort(line);
  }
  return maps;
}

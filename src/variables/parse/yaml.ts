import { matchesAt } from '../../formats/syntax/lexing.js';
import { foldYaml } from '../../formats/yaml/fold.js';
import { isCollection, type Scalar, type YamlNode } from '../../formats/yaml/node.js';
import { pathOf } from '../../formats/yaml/path.js';
import { plainAsData } from '../../formats/yaml/plain.js';
import { readScalar, tagOf } from '../../formats/yaml/read-scalar.js';
import { withLineFeeds } from '../../formats/yaml/scanner.js';
import { expected, Failure } from '../../values/failure.js';
import { checkValueSize } from '../../values/limits.js';
import { placeOf, placesOf } from '../../values/places.js';
import { checkExtent, isList, isMap, type Value, type ValueMap } from '../../values/value.js';
import { asMap } from './as-map.js';

/** Marks YAML into which the runner has pasted values. `key:` with nothing after it is then empty text. */
export interface Pasted {
  readonly onCutShort: (line: number) => void;
  /** Is given the dotted name of each such key. */
  readonly onBlank: (name: string) => void;
}

/** A node as data. */
interface Converted {
  readonly node: YamlNode;
  readonly value: Value;
  /** A scalar's text, which is what it means as a key. */
  readonly text?: string;
}

const TEXT_TAG = /^(?:!|tag:yaml\.org,2002:(?:str|binary|timestamp))$/;
const TYPE_TAG = /^tag:yaml\.org,2002:(?:int|float|bool|null|map|seq)$/;
const COMMENT_AHEAD = /[ \t]+#/y;
/** About what an entry that a merge key copies takes in memory. */
const ENTRY_SIZE = 64;
const MAX_WARNINGS = 10;

/** Converts the nodes of a text, children first. Numbers keep their spelling. */
class Converter {
  /** The ends of the first plain scalars that a comment follows on their line. */
  readonly cutShort: number[] = [];
  readonly #anchors = new Map<string, Value>();
  /** What each handle of a tag stands for. */
  readonly #prefixes = new Map([['!!', 'tag:yaml.org,2002:']]);
  #merged = 0;

  constructor(
    private readonly text: string,
    private readonly pasted: Pasted | undefined,
  ) {
    for (const [, handle = '', prefix = ''] of text.matchAll(/^%TAG[ \t]+(\S+)[ \t]+(\S+)/gm))
      this.#prefixes.set(handle, prefix);
  }

  convert(node: YamlNode, children: readonly Converted[]): Converted {
    if (node.kind === 'document') {
      this.#anchors.clear();
      return children[0] as Converted;
    }
    if (node.kind === 'alias') return { node, value: this.#aliased(node) };
    const tag = this.#tagOf(node);
    const converted = !isCollection(node)
      ? this.#scalar(node, tag)
      : { node, value: node.kind === 'list' ? children.map(({ value }) => value) : this.#map(children) };
    const anchor = node.properties?.anchor;
    if (anchor !== undefined) {
      try {
        checkExtent(converted.value);
      } catch (error) {
        this.#fail(node.start, expected(error).message);
      }
      this.#anchors.set(this.text.slice(anchor.start + 1, anchor.end), converted.value);
    }
    return converted;
  }

  invalid(offset: number, problem: string): never {
    return this.#fail(offset, `This is not valid YAML (${problem}). Correct the syntax here, or quote the value.`);
  }

  #fail(offset: number, message: string): never {
    throw new Failure('malformed', message, placeOf(this.text, Math.min(offset, this.text.length)));
  }

  #aliased(node: Scalar): Value {
    if (node.properties !== undefined) this.invalid(node.start, 'an alias has an anchor or a tag');
    const value = this.#anchors.get(readScalar(this.text, node));
    if (value !== undefined) return value;
    return this.#fail(node.start, 'This alias has no anchor before it. Quote a value that starts with *.');
  }

  /** The tag in full, if there is one. */
  #tagOf(node: YamlNode): string | undefined {
    const spelt = tagOf(this.text, node);
    if (spelt === '') return undefined;
    const inFull = (handle: string): string => this.#prefixes.get(handle) ?? handle;
    const tag = spelt === '!' ? spelt : (/^!<(.*)>$/.exec(spelt)?.[1] ?? spelt.replace(/^!(?:[\w-]*!)?/, inFull));
    if (TEXT_TAG.test(tag) || TYPE_TAG.test(tag)) return tag;
    return this.#fail(
      node.start,
      'This value has a tag that YAML 1.2 does not define. Quote a value that starts with !.',
    );
  }

  #scalar(node: Scalar, tag: string | undefined): Converted {
    const text = readScalar(this.text, node, () => this.invalid(node.start, 'an unknown escape'));
    if (this.#isOutdented(node)) this.invalid(node.start, 'its later lines are indented too little');
    const isPlain = node.kind === 'plain' || node.kind === 'empty';
    const isCutShort = isPlain && matchesAt(this.text, COMMENT_AHEAD, node.end) && this.cutShort.at(-1) !== node.end;
    if (isCutShort && this.cutShort.length < MAX_WARNINGS) this.cutShort.push(node.end);
    const isText = tag === undefined ? !isPlain : TEXT_TAG.test(tag);
    if (isText || text !== '') return { node, text, value: isText ? text : plainAsData(text) };
    this.pasted?.onBlank(pathOf(this.text, node).join('.'));
    return { node, text, value: this.pasted === undefined ? null : '' };
  }

  /** The scanner lets this pass. Here it is what a pasted value of several lines gives, whose line breaks would be lost. */
  #isOutdented({ kind, start, end, parent }: Scalar): boolean {
    if (kind === 'block' || parent === undefined) return false;
    const margins = this.text.slice(start, end).match(/\n *(?=[ \t]*\S)/g);
    return margins !== null && margins.some((margin) => margin.length - 1 <= parent.indent);
  }

  #map(children: readonly Converted[]): ValueMap {
    const map = new Map<string, Value>();
    for (let index = 0; index < children.length; index += 2) {
      const key = children[index] as Converted;
      const { value } = children[index + 1] as Converted;
      const name = key.text ?? key.value;
      if (typeof name !== 'string')
        this.#fail(key.node.start, 'This key is not text. Quote a value that starts with {{.');
      if (name === '<<' && key.node.kind === 'plain') this.#merge(map, value, key.node);
      else map.set(name, value);
    }
    return map;
  }

  #merge(map: Map<string, Value>, bases: Value, { start }: YamlNode): void {
    for (const base of isList(bases) ? bases : [bases]) {
      if (!isMap(base)) this.#fail(start, 'A merge key takes a map or a list of maps. Give it an alias of one.');
      checkValueSize((this.#merged += base.size) * ENTRY_SIZE);
      for (const [inherited, item] of base) if (!map.has(inherited)) map.set(inherited, item);
    }
  }
}

/** Reads YAML 1.2 with merge keys. Each document is a map, and in it the last of two equal keys wins. */
export function parseYaml(source: string, pasted?: Pasted): ValueMap[] {
  // Files that were joined may each bring a byte order mark. A block at the end keeps its last line break.
  const text = withLineFeeds(source.replaceAll('\n\uFEFF', '\n') + (source.endsWith('\n') ? '' : '\n'));
  const converter = new Converter(text, pasted);
  const documents = foldYaml<Converted>(
    text,
    (node, children) => converter.convert(node, children),
    (offset, problem) => converter.invalid(offset, problem),
  );
  const maps = documents
    .filter((document) => document.text !== '')
    .map(({ node, value }) => {
      checkExtent(value);
      return asMap(value, isMap(value) ? undefined : placeOf(text, node.start));
    });
  if (pasted !== undefined) for (const { line } of placesOf([text], converter.cutShort)) pasted.onCutShort(line);
  return maps;
}

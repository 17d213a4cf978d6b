import { countItem } from '../../values/heap.js';
import { type Collection, type Listener, newCollection, newScalar, type Properties, type YamlNode } from './node.js';

/** Where an indicator such as `-` stands. */
export interface Indicator {
  readonly start: number;
  readonly column: number;
  readonly startsLine: boolean;
}

function newDocument(start: number): Collection {
  const document = newCollection('document', 'block', { start, column: 0, startsLine: true }, -1);
  document.expects = 'value';
  return document;
}

/** Keeps the collections that are open, and gives each node its place among them. */
export class Nesting {
  /** The innermost. */
  open: Collection = newDocument(0);
  inFlow = false;
  /** Properties that wait for their node: those of this line, and those of earlier lines. */
  own: Properties | undefined;
  #earlier: Properties | undefined;
  /** A block collection may start a line or follow a dash, but not follow a key on its line. */
  #mayOpenBlock = true;

  constructor(private readonly listener: Listener) {}

  get expectsNode(): boolean {
    const { expects } = this.open;
    return expects !== 'nothing' && expects !== 'colon';
  }

  addProperty(property: Properties): void {
    if (!property.startsLine && !this.expectsNode) this.#fault(property, 'an anchor or tag follows a value');
    this.own = this.#merged(this.own, property);
  }

  /** Outside flow collections, a line's first token closes what is indented further. */
  enterLine(column: number, isDash: boolean): void {
    if (this.own !== undefined) this.#earlier = this.#takeProperties();
    this.#mayOpenBlock = true;
    while (this.open.indent > column || (this.open.indent === column && this.open.kind === 'list' && !isDash)) {
      this.#close();
    }
  }

  /** Whether a line whose first token stands at this column goes on with the open block collection. */
  isBetweenEntries(column: number): boolean {
    return !this.inFlow && this.open.indent === column && this.#earlier === undefined;
  }

  /** Takes note of whole entries that the scanner has passed over. */
  countEntries(count: number): void {
    this.#finishEntry();
    this.open.size += this.open.kind === 'map' ? 2 * count : count;
  }

  /** `colonEnd` is the offset after the colon that follows the node on its line, or -1. */
  add(node: YamlNode, colonEnd: number): void {
    if (this.inFlow) this.#addInFlow(node, colonEnd);
    else if (colonEnd >= 0) this.#addBlockKey(node, colonEnd);
    else this.#addBlockValue(node);
  }

  dash(indicator: Indicator): void {
    this.#beginBlockEntry('list', indicator);
    this.#expect('value', indicator.start + 1);
  }

  /** The `?` before an explicit key. */
  question(indicator: Indicator): void {
    if (!this.inFlow) this.#beginBlockEntry('map', indicator);
    else if (this.open.kind === 'list') this.#openPair(indicator);
    else if (this.open.expects !== 'entry') this.#fault(indicator, 'a comma is missing');
    this.#expect('key', indicator.start + 1);
  }

  /** A colon with no key before it on its line. */
  colon({ start, column, startsLine }: Indicator): void {
    const { open } = this;
    const belongsToOpen = this.inFlow || (open.indent === column && this.own === undefined);
    if (belongsToOpen && open.expects === 'key') this.#addEmpty();
    if (belongsToOpen && open.expects === 'colon') this.#expect('value', start + 1);
    else this.add(newScalar('empty', start, start, column, startsLine), start + 1);
  }

  comma(indicator: Indicator): void {
    if (this.open.expects === 'entry' && this.own === undefined) this.#fault(indicator, 'an entry is missing');
    this.#finishFlowEntry();
    this.#expect('entry', indicator.start + 1);
  }

  openFlow(kind: 'map' | 'list', indicator: Indicator): void {
    const flow = newCollection(kind, 'flow', indicator, this.open.indent);
    flow.properties = this.own;
    flow.earlier = this.#earlier;
    this.own = this.#earlier = undefined;
    this.#enter(flow);
    this.#expect('entry', indicator.start + 1);
  }

  /** The result is still to be added, since it may be a key. */
  closeFlow(): Collection {
    this.#finishFlowEntry();
    const flow = this.#leave();
    this.own = flow.properties;
    this.#earlier = flow.earlier;
    return flow;
  }

  abandonFlows(): void {
    if (this.inFlow) this.#fault(this.open, 'a bracket is never closed');
    while (this.inFlow) this.add(this.closeFlow(), -1);
  }

  /** Ends the document. `markerEnd` is the offset after the `---` that starts the next, or -1. */
  nextDocument(markerEnd: number): void {
    this.abandonFlows();
    while (this.open.kind !== 'document') this.#close();
    if (!this.isBeforeDocument) {
      this.#finishEntry();
      const unused = this.#takeProperties();
      if (unused !== undefined) this.#fault(unused, 'an anchor or tag belongs to no value');
      this.listener.node(this.open);
    }
    this.open = newDocument(Math.max(markerEnd, 0));
    this.open.lastIndicatorEnd = markerEnd;
    this.#mayOpenBlock = false;
  }

  /** Neither `---` nor any content has come yet. */
  get isBeforeDocument(): boolean {
    const { kind, size, lastIndicatorEnd } = this.open;
    return kind === 'document' && size === 0 && lastIndicatorEnd < 0 && (this.own ?? this.#earlier) === undefined;
  }

  #addBlockKey(key: YamlNode, colonEnd: number): void {
    key.properties = this.own;
    this.own = undefined;
    this.#beginBlockEntry('map', key.properties ?? key);
    this.open.expects = 'key';
    this.#adopt(key);
    this.#deliver(key);
    this.#expect('value', colonEnd);
    this.#mayOpenBlock = false;
  }

  #addBlockValue(node: YamlNode): void {
    const isIndented = !node.startsLine || node.column > this.open.indent || node.kind === 'block';
    if (this.expectsNode && isIndented) this.#place(node);
    else this.#addStray(node, node.startsLine ? 'fragment' : 'markup');
  }

  #addInFlow(node: YamlNode, colonEnd: number): void {
    const isKey = colonEnd >= 0;
    if (isKey && this.open.kind === 'list') this.#openPair(node);
    const { kind, expects } = this.open;
    if (!this.expectsNode || (isKey && expects === 'value')) {
      this.#addStray(node, isKey ? 'key' : 'markup');
    } else {
      if (kind === 'map' && expects === 'entry') node.role = isKey ? 'key' : 'markup';
      this.#place(node);
    }
    if (isKey) this.#expect('value', colonEnd);
  }

  /** A node for which there is no place. It leaves the open collection as it was. */
  #addStray(node: YamlNode, role: YamlNode['role']): void {
    this.#fault(node, this.inFlow ? 'a comma is missing' : 'this belongs to no key or dash');
    node.properties = this.#takeProperties();
    node.parent = this.open;
    node.role = role;
    this.listener.node(node);
  }

  #addEmpty(): void {
    const { lastIndicatorEnd, end } = this.open;
    const at = (this.own ?? this.#earlier)?.end ?? (lastIndicatorEnd < 0 ? end : lastIndicatorEnd);
    this.#place(newScalar('empty', at, at, 0, false));
  }

  /** Goes on with the block collection at this column, or opens one. */
  #beginBlockEntry(kind: 'map' | 'list', first: Indicator): void {
    const { open } = this;
    if (this.own !== undefined) this.#fault(first, 'an anchor or tag stands before an indicator');
    if (open.kind === kind && open.indent === first.column) return this.#finishEntry();
    if (!this.#mayOpenBlock || !this.expectsNode) this.#fault(first, 'bad indentation, or a colon in plain text');
    const collection = newCollection(kind, 'block', first, first.column);
    collection.properties = this.#takeProperties();
    this.#enter(collection);
  }

  #openPair(first: Indicator): void {
    if (!this.expectsNode) this.#fault(first, 'a comma is missing');
    this.#enter(newCollection('map', 'pair', first, this.open.indent));
  }

  #enter(collection: Collection): void {
    countItem();
    this.#adopt(collection);
    this.open = collection;
    this.inFlow = collection.style !== 'block';
  }

  #leave(): Collection {
    const left = this.open;
    this.open = left.parent as Collection;
    this.inFlow = this.open.style !== 'block';
    return left;
  }

  #close(): void {
    this.#finishEntry();
    this.#deliver(this.#leave());
  }

  /** Supplies the key and the value that an entry has left out. */
  #finishEntry(): void {
    const { open } = this;
    if (open.expects === 'key' || (open.expects === 'entry' && this.own !== undefined)) this.#addEmpty();
    if (open.expects === 'colon') this.#expect('value', -1);
    if (open.expects === 'value') this.#addEmpty();
  }

  #finishFlowEntry(): void {
    if (this.open.style === 'pair') this.#close();
    else this.#finishEntry();
  }

  #expect(expects: Collection['expects'], indicatorEnd: number): void {
    this.open.expects = expects;
    this.open.lastIndicatorEnd = indicatorEnd;
  }

  #place(node: YamlNode): void {
    node.properties = this.#takeProperties();
    this.#adopt(node);
    this.#deliver(node);
  }

  #adopt(node: YamlNode): void {
    const { open } = this;
    node.parent = open;
    node.index = open.size;
    node.indicatorEnd = open.lastIndicatorEnd;
    node.key = expectsKey(open) ? undefined : open.lastKey;
    if (open.expects === 'key') node.role = 'key';
  }

  #deliver(node: YamlNode): void {
    const { open } = this;
    const isKey = expectsKey(open);
    if (isKey) open.lastKey = node;
    open.expects = isKey ? 'colon' : 'nothing';
    open.size++;
    open.end = node.end;
    this.listener.node(node);
  }

  #takeProperties(): Properties | undefined {
    const properties = this.own === undefined ? this.#earlier : this.#merged(this.#earlier, this.own);
    this.own = this.#earlier = undefined;
    return properties;
  }

  #merged(first: Properties | undefined, second: Properties): Properties {
    if (first === undefined) return second;
    if ((first.anchor && second.anchor) ?? (first.tag && second.tag)) this.#fault(second, 'two anchors or two tags');
    return { ...first, end: second.end, anchor: first.anchor ?? second.anchor, tag: first.tag ?? second.tag };
  }

  #fault({ start }: { readonly start: number }, problem: string): void {
    this.listener.fault?.(start, problem);
  }
}

function expectsKey({ kind, expects }: Collection): boolean {
  return expects === 'key' || (expects === 'entry' && kind === 'map');
}

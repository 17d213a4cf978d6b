import type { ObjectType } from '../kubernetes/fields.js';
import { search } from '../syntax/lexing.js';
import { isCollection, type YamlNode } from './node.js';
import { stepOf } from './path.js';
import { readScalar } from './read-scalar.js';

interface Header {
  apiVersion?: string;
  kind?: string;
  /** Set once the scanner has passed the object's end. */
  isWhole?: boolean;
}

/** Notes the `apiVersion` and `kind` of each map that could be a Kubernetes object: a document's, or an item's in it. */
export class ObjectTypes {
  readonly #headers = new WeakMap<YamlNode, Header>();

  #nextKey = -1;

  constructor(private readonly text: string) {}

  /** The next offset at which one of the two keys may stand. `from` never moves back. */
  nextKey(from: number): number {
    if (this.#nextKey < from) this.#nextKey = search(this.text, /apiVersion|kind/g, from);
    return this.#nextKey;
  }

  /** Must be called with each node that the scanner finds, and the scanner must read each `nextKey`. */
  observe(node: YamlNode): void {
    const { key, parent } = node;
    if (isCollection(node)) {
      if (mayBeObject(node)) this.#headerOf(node).isWhole = true;
    } else if (key !== undefined && parent !== undefined && mayBeObject(parent)) {
      const name = stepOf(this.text, node);
      if (name === 'apiVersion' || name === 'kind') this.#headerOf(parent)[name] = readScalar(this.text, node);
    }
  }

  /** Both keys may come after the value that is asked about, so `scanOn` is called until they have. */
  typeOf(object: YamlNode | undefined, scanOn?: () => boolean): ObjectType | undefined {
    if (object?.kind !== 'map') return undefined;
    const header = this.#headerOf(object);
    while (!header.isWhole && (header.apiVersion === undefined || header.kind === undefined) && scanOn?.());
    const { apiVersion, kind } = header;
    return apiVersion === undefined || kind === undefined ? undefined : { apiVersion, kind };
  }

  #headerOf(object: YamlNode): Header {
    let header = this.#headers.get(object);
    if (header === undefined) this.#headers.set(object, (header = {}));
    return header;
  }
}

function mayBeObject({ parent }: YamlNode): boolean {
  return parent?.kind === 'document' || (parent?.kind === 'list' && parent.parent?.parent?.kind === 'document');
}

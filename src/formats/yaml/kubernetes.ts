import { isCollection, type Collection, type YamlNode } from './node.js';
import { stepOf, type PathSteps } from './path.js';
import { readScalar } from './read-scalar.js';

/** A place where Kubernetes allows only a string. */
export interface StringField {
  /** The end of its path. `*` is any key or item, and `|` parts keys that are alike. */
  readonly path: string;
  /** With these, the path starts at the top of a document of such a kind. */
  readonly kinds?: readonly string[];
  /** The kubelet expands `$(NAME)` in it, and reads `$$` as a dollar sign. */
  readonly expands?: boolean;
  readonly reason: string;
}

const CONTAINER = 'containers|initContainers|ephemeralContainers.*';

const STRING_FIELDS: readonly StringField[] = [
  { path: `${CONTAINER}.env.*.value`, expands: true, reason: 'An environment variable is text.' },
  { path: `${CONTAINER}.args|command.*`, expands: true, reason: "A program's arguments are text." },
  { path: 'exec.command.*', reason: 'So are those of a probe or a hook.' },
  { path: 'metadata.labels|annotations.*', reason: 'They are maps of strings, in an object and in a template.' },
  { path: 'matchLabels.*', reason: 'A selector compares labels.' },
  { path: 'matchExpressions.*.values.*', reason: 'A selector compares labels.' },
  { path: 'spec.nodeSelector.*', reason: "It compares a node's labels." },
  {
    path: 'spec.selector.*',
    kinds: ['Service', 'ReplicationController'],
    reason: 'These kinds select by a plain map of labels.',
  },
  { path: 'data|stringData|binaryData.*', kinds: ['ConfigMap', 'Secret'], reason: 'Each value is text or base64.' },
];

const FIELDS = STRING_FIELDS.map((field) => ({ field, steps: field.path.split('.').map((step) => step.split('|')) }));
/** A path that has none of these among its last two steps leads to no such field. */
const LAST_KEYS = new Set<unknown>(FIELDS.flatMap(({ steps }) => steps.findLast(([key]) => key !== '*') ?? []));

/** A quick test that spares most values the working out of their path. */
export function mayBeNearStringField(text: string, node: YamlNode): boolean {
  return LAST_KEYS.has(stepOf(text, node)) || (node.parent !== undefined && LAST_KEYS.has(stepOf(text, node.parent)));
}

/** `kindOf` gives the document's kind, if it is one of Kubernetes. It is asked only if the path could fit. */
export function stringFieldAt(path: PathSteps, kindOf: () => string | undefined): StringField | undefined {
  return FIELDS.find(({ field: { kinds }, steps }) => {
    const offset = path.length - steps.length;
    const fits =
      offset >= 0 && steps.every((keys, index) => keys[0] === '*' || keys.includes(String(path[offset + index])));
    if (!fits || (kinds !== undefined && offset > 0)) return false;
    const kind = kindOf();
    return kind !== undefined && (kinds?.includes(kind) ?? true);
  })?.field;
}

interface Header {
  hasApiVersion: boolean;
  kind: string | undefined;
  isWhole: boolean;
}

/** Notes which documents are Kubernetes': those that have `apiVersion` and `kind` at their top. */
export class DocumentKinds {
  readonly #headers = new Map<Collection, Header>();

  constructor(private readonly text: string) {}

  /** Is shown each node that the scanner finds. */
  observe(node: YamlNode): void {
    const document = node.kind === 'document' ? node : node.parent?.parent;
    if (document?.kind !== 'document') return;
    const header = this.#headerOf(document);
    const key = node.key && stepOf(this.text, node);
    if (node === document) header.isWhole = true;
    else if (key === 'apiVersion') header.hasApiVersion = true;
    else if (key === 'kind' && !isCollection(node)) header.kind = readScalar(this.text, node);
  }

  /** Both keys may come after the node, so `scanOn` is called until they have. */
  kindOf(node: YamlNode, scanOn: () => boolean = () => false): string | undefined {
    let document = node;
    while (document.parent !== undefined) document = document.parent;
    if (!isCollection(document)) return undefined;
    const header = this.#headerOf(document);
    while (!header.isWhole && !(header.hasApiVersion && header.kind !== undefined) && scanOn());
    return header.hasApiVersion ? header.kind : undefined;
  }

  #headerOf(document: Collection): Header {
    const header = this.#headers.get(document) ?? { hasApiVersion: false, kind: undefined, isWhole: false };
    this.#headers.set(document, header);
    return header;
  }
}

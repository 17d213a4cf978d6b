import type { FileContext, Position } from '../slot.js';
import { hasComposeName, isCompose } from './compose.js';
import { DocumentKinds, mayBeNearStringField, stringFieldAt } from './kubernetes.js';
import type { YamlNode } from './node.js';
import { pathOf } from './path.js';
import { forCompose, forKubernetes } from './readers.js';

/** Knows which program reads one file, and adds that program's rules to the positions of its values. */
export class FileReader {
  readonly kinds: DocumentKinds;
  readonly #isCompose: boolean;

  /** `scanOn` reads one more token, where the scanner has not yet come to the file's end. */
  constructor(
    private readonly text: string,
    private readonly file: FileContext,
    private readonly scanOn?: () => boolean,
  ) {
    this.kinds = new DocumentKinds(text);
    this.#isCompose = isCompose(file);
  }

  /** For a node's value, or for one that is added under it by `keys`. */
  positionAt(position: Position, node: YamlNode, keys: readonly string[] = []): Position {
    const escapes = this.file.readerEscaping === 'escaped';
    if (this.#isCompose) return forCompose(position, escapes || hasComposeName(this.file));
    if (keys.length === 0 && !mayBeNearStringField(this.text, node)) return position;
    const path = [...pathOf(this.text, node), ...keys];
    return forKubernetes(position, path, () => this.kinds.kindOf(node, this.scanOn), escapes);
  }

  /** Whether only a string may be added under a node by `keys`. */
  takesString(node: YamlNode, keys: readonly string[]): boolean {
    return stringFieldAt([...pathOf(this.text, node), ...keys], () => this.kinds.kindOf(node)) !== undefined;
  }
}

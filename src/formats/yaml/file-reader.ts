import { escapes } from '../escaping.js';
import { ECS_CONTAINERS, ECS_TASK, type ObjectType, type PathSteps, stringFieldAt } from '../kubernetes/fields.js';
import { forKubernetes, innermostPlace, type ObjectPlace } from '../kubernetes/positions.js';
import type { FileContext, Position } from '../slot.js';
import { SAMPLE } from '../syntax/layout.js';
import { hasComposeName, hasComposeShape, isCompose } from './compose.js';
import { patchedPath, targetOfPatch, textFinder } from './json-patch.js';
import { ObjectTypes } from './kinds.js';
import type { YamlNode } from './node.js';
import { pathOf } from './path.js';
import { asYamlString, forCompose, perhapsForCompose, typedForCompose } from './readers.js';

const KUSTOMIZATION: ObjectType = { apiVersion: 'kustomize.config.k8s.io/v1beta1', kind: 'Kustomization' };

/** Knows which program reads one file, and adds that program's rules to the positions of its values. */
export class FileReader {
  /** There are none if the file cannot hold a Kubernetes object. */
  readonly types: ObjectTypes | undefined;
  readonly #isCompose: boolean;
  /** The type of a file that names none. */
  readonly #impliedType: ObjectType | undefined;
  readonly #mayBeCompose: boolean;
  readonly #textAt: (path: PathSteps) => string | undefined;

  /** `scanOn` reads one more token, where the scanner has not yet come to the file's end. */
  constructor(
    private readonly text: string,
    private readonly file: FileContext,
    private readonly scanOn?: () => boolean,
  ) {
    this.types = text.includes('apiVersion') ? new ObjectTypes(text) : undefined;
    this.#textAt = textFinder(text);
    this.#isCompose = isCompose(file);
    const isEcsTask = text.slice(0, SAMPLE).includes(`${ECS_CONTAINERS}:`);
    this.#impliedType = /^kustomization\./.test(file.name) ? KUSTOMIZATION : isEcsTask ? ECS_TASK : undefined;
    this.#mayBeCompose = file.isGuessed && this.types === undefined && hasComposeShape(text.slice(0, SAMPLE));
  }

  /** The position of a node's value, or of one that is added under it by `keys`. `isPlain` means that it is written with no quotes. */
  positionAt(position: Position, node: YamlNode, isPlain: boolean, keys: PathSteps = []): Position {
    const { file } = this;
    if (this.#isCompose) {
      const escaped = forCompose(position, escapes(file, 'reader') || hasComposeName(file));
      return isPlain ? typedForCompose(escaped, [...pathOf(this.text, node), ...keys]) : escaped;
    }
    const place = this.#placeOf(node, keys);
    if (place !== undefined) return forKubernetes(position, place, file, isPlain ? asYamlString : undefined);
    return this.#mayBeCompose ? perhapsForCompose(position) : position;
  }

  /** Whether only a string may be added under a node by `keys`. */
  takesString(node: YamlNode, keys: PathSteps): boolean {
    const place = this.#placeOf(node, keys);
    return place !== undefined && stringFieldAt(place.path, place.type) !== undefined;
  }

  isInKustomization(node: YamlNode): boolean {
    return /^(?:Kustomization|Component)$/.test(this.#placeOf(node, [])?.type.kind ?? '');
  }

  /** For a kustomization's `patch`: the type of the objects that it changes. */
  targetOf(patch: YamlNode): ObjectType | undefined {
    return targetOfPatch(pathOf(this.text, patch), this.#textAt);
  }

  #placeOf(node: YamlNode, keys: PathSteps): ObjectPlace | undefined {
    const { types, scanOn } = this;
    const { patchTarget } = this.file;
    const patched = patchTarget && patchedPath(pathOf(this.text, node), this.#textAt);
    if (patchTarget && patched) return { path: patched, type: patchTarget };
    if (types === undefined && this.#impliedType === undefined) return undefined;
    const lineage: YamlNode[] = [];
    for (let at = node; at.parent !== undefined; at = at.parent) lineage.push(at);
    const type = types?.typeOf(lineage.at(-1), scanOn) ?? this.#impliedType;
    if (type === undefined) return undefined;
    const path = [...pathOf(this.text, node), ...keys];
    return innermostPlace({ path, type }, () => types?.typeOf(lineage.at(-3), scanOn));
  }
}

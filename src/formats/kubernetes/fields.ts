// Which fields of a Kubernetes object take only a string.

import { API_TYPES } from './api-types.js';

/** The keys and items that lead to a value. A key that is no scalar has no name. */
export type PathSteps = readonly (string | number | undefined)[];

/** What an object says of itself. */
export interface ObjectType {
  readonly apiVersion: string;
  readonly kind: string;
}

/** A place where only a string can stand. */
export interface StringField {
  /** Set if the kubelet expands `$(NAME)` in it, and reads `$$` as a dollar sign. */
  readonly expands?: boolean;
  readonly isBase64?: boolean;
}

/** A field that is known by the end of its path, in an object of any kind. Custom kinds embed the built-in types. */
interface FieldRule extends StringField {
  /** `*` is any key or item, and `|` parts keys that are alike. */
  readonly path: string;
  /** With these, the path starts at the top of an object of such a kind. */
  readonly kinds?: readonly string[];
}

/** An ECS task definition names no type, and is known by this key. */
export const ECS_CONTAINERS = 'containerDefinitions';
export const ECS_TASK: ObjectType = { apiVersion: 'ecs.amazonaws.com/v1', kind: 'TaskDefinition' };

const CONTAINER = 'containers|initContainers|ephemeralContainers.*';
const KUSTOMIZE = ['Kustomization', 'Component'];

const RULES: readonly FieldRule[] = [
  { path: `${CONTAINER}.env.*.value`, expands: true },
  { path: `${CONTAINER}.args|command.*`, expands: true },
  { path: 'livenessProbe|readinessProbe|startupProbe.exec.command.*', expands: true },
  { path: 'exec.command.*' },
  { path: 'metadata.labels|annotations.*' },
  { path: 'matchLabels.*' },
  { path: 'matchExpressions.*.values.*' },
  { path: 'spec.nodeSelector.*' },
  { path: 'spec.selector.*', kinds: ['Service', 'ReplicationController'] },
  { path: 'data.*', kinds: ['Secret'], isBase64: true },
  { path: 'data|stringData|binaryData.*', kinds: ['ConfigMap', 'Secret'] },
  // Amazon ECS's KeyValuePair. A task definition is no object of Kubernetes, but has fields of the same kind.
  { path: `${ECS_CONTAINERS}.*.environment.*.value` },
  // kustomize's type Kustomization, in sigs.k8s.io/kustomize/api/types.
  { path: 'namespace|namePrefix|nameSuffix', kinds: KUSTOMIZE },
  { path: 'commonLabels|commonAnnotations|resources|components|bases|crds.*', kinds: KUSTOMIZE },
  { path: 'images.*.name|newName|newTag|tagSuffix|digest', kinds: KUSTOMIZE },
  { path: 'labels.*.pairs.*', kinds: KUSTOMIZE },
  { path: 'replicas.*.name', kinds: KUSTOMIZE },
  { path: 'generatorOptions.labels|annotations.*', kinds: KUSTOMIZE },
  { path: 'configMapGenerator|secretGenerator.*.name|namespace', kinds: KUSTOMIZE },
  { path: 'configMapGenerator|secretGenerator.*.literals|files|envs.*', kinds: KUSTOMIZE },
  { path: 'configMapGenerator|secretGenerator.*.options.labels|annotations.*', kinds: KUSTOMIZE },
  { path: 'patches|patchesJson6902.*.target.name|namespace|version', kinds: KUSTOMIZE },
  { path: 'helmCharts.*.name|version|releaseName|namespace|kubeVersion', kinds: KUSTOMIZE },
];

const SPLIT_RULES = RULES.map((rule) => ({ rule, steps: rule.path.split('.').map((step) => step.split('|')) }));

function ruleAt(path: PathSteps, kind: string): FieldRule | undefined {
  return SPLIT_RULES.find(({ rule: { kinds }, steps }) => {
    const offset = path.length - steps.length;
    if (offset < 0 || (kinds !== undefined && (offset > 0 || !kinds.includes(kind)))) return false;
    return steps.every((keys, index) => keys[0] === '*' || keys.includes(String(path[offset + index])));
  })?.rule;
}

let apiLines: readonly string[] | undefined;

/** Whether the steps from `index` on lead to a string in the type of a line. A kind has a type for each version. */
function isStringIn(line: number, path: PathSteps, index: number): boolean {
  apiLines ??= API_TYPES.split('\n');
  return (apiLines[line] ?? '').split(' ').some((field) => {
    const [name = '', target] = field.split('>');
    const key = name.replace(/\*+$/, '');
    const next = index + 1 + name.length - key.length;
    if (key !== path[index]) return false;
    return target === undefined ? next === path.length : next < path.length && isStringIn(Number(target), path, next);
  });
}

/** The core group has no name, and other built-in groups have no dot or end in `k8s.io`. */
function isBuiltIn(apiVersion: string): boolean {
  return /^(?:(?:[a-z]+|[\w.]+\.k8s\.io)\/)?\w+$/.test(apiVersion);
}

const ANY_STRING: StringField = {};

/** The field at a path from an object's top, if it takes only a string. */
export function stringFieldAt(path: PathSteps, { apiVersion, kind }: ObjectType): StringField | undefined {
  // The metadata of every kind has the type of a Namespace's.
  const typeName = path[0] === 'metadata' ? 'Namespace' : isBuiltIn(apiVersion) ? kind : undefined;
  return (
    ruleAt(path, kind) ?? (typeName !== undefined && isStringIn(0, [typeName, ...path], 0) ? ANY_STRING : undefined)
  );
}

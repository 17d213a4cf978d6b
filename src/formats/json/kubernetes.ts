// A Kubernetes manifest in JSON, or an ECS task definition.

import { textOf } from '../../values/serialize.js';
import { retype } from '../../values/value.js';
import { ECS_CONTAINERS, ECS_TASK, type ObjectType, type PathSteps } from '../kubernetes/fields.js';
import { forKubernetes, innermostPlace } from '../kubernetes/positions.js';
import { lineageOf, type Outline, type Outliner } from '../outline.js';
import { enclose, onlyDefault, paste } from '../parts.js';
import type { FileContext, Format, Position } from '../slot.js';
import { wrapping } from '../syntax/second-reader.js';
import { asText, withValue } from '../syntax/strings-only.js';
import { withReader } from '../syntax/with-reader.js';
import { outlineJson } from './outline.js';
import { slotsWithPaths } from './paths.js';

const asJsonString = wrapping(
  (write, position) => (parts) => {
    const fallback = onlyDefault(parts);
    const spellsNumber = fallback !== undefined && typeof retype(fallback) !== 'string';
    return spellsNumber ? enclose(paste(parts), '"') : write(withValue(parts, position, asText));
  },
  { takesOnlyString: true },
);

/** `typeAt` gives the type of the object that so many steps of the path lead to. */
function positionAt(
  position: Position,
  path: PathSteps,
  typeAt: (depth: number) => Partial<ObjectType>,
  file: FileContext,
): Position {
  const wholeTypeAt = (depth: number): ObjectType | undefined => {
    const { apiVersion, kind } = typeAt(depth);
    return apiVersion === undefined || kind === undefined ? undefined : { apiVersion, kind };
  };
  const type = wholeTypeAt(0) ?? (path.includes(ECS_CONTAINERS) ? ECS_TASK : undefined);
  if (type === undefined || position.role !== 'value') return position;
  const place = innermostPlace({ path, type }, () => wholeTypeAt(2));
  return forKubernetes(position, place, file, asJsonString);
}

export const kubernetesJson: Format = (text, placeholders, file) =>
  slotsWithPaths(text, placeholders).map(({ start, end, position, path, headers }) => ({
    start,
    end,
    position: positionAt(position, path, (depth) => headers[depth] ?? {}, file),
  }));

export const outlineKubernetesJson: Outliner = (text, placeholders, file) => {
  const outline: Outline = outlineJson(text, placeholders, file);
  return withReader(outline, (position, node, keys) => {
    const lineage = lineageOf(node);
    const typeAt = (depth: number): Partial<ObjectType> => {
      const object = lineage[depth - 1] ?? (depth === 0 ? (lineage[0]?.parent ?? node) : undefined);
      const textAt = (key: string): string | undefined => {
        const child = object?.children.find((each) => each.key === key && each.kind === 'scalar');
        return child && textOf(outline.valueOf(child) ?? null);
      };
      return { apiVersion: textAt('apiVersion'), kind: textAt('kind') };
    };
    return positionAt(position, [...lineage.map(({ key }) => key), ...keys], typeAt, file);
  });
};

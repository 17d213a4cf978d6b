// What `set` says when a line matches nowhere. Each cause has the remedy that works for it.

import type { UnknownFile } from '../../formats/identify.js';
import type { Outline } from '../../formats/outline.js';
import { gapsOf, ItemPath, type Outlined } from '../paths/create.js';
import { type Matcher, pathTo, type Reached } from '../paths/matcher.js';
import { nearestPath } from '../paths/nearest-path.js';
import type { Assignment } from './assignment.js';
import type { SetLine } from './lines.js';

const USE_STAMP = 'To change a value in such a file, use stamp.';

export function describeNoPaths({ name }: UnknownFile): string {
  const remedy = name === '' ? 'Name its format in format, or use stamp.' : `${USE_STAMP} If not, exclude it in files.`;
  return `This file has no format with paths, so nothing is set in it. ${remedy}`;
}

export const NO_VARIABLE =
  'This line has no =, and no variable has the path of any of its matches. Define one, or give the line a value.';
export const NOTHING_MATCHES =
  'No line of set matches in this file. Add a line with its path, or leave it out of files.';

/** Whether a line is `PATH+=VALUE`. A key such as `c++` is not. */
export function isPlusEquals({ typed }: SetLine): boolean {
  return /[^+]\+$/.test(typed);
}

/** What is known of the files in which a line was looked for. */
export interface Searched {
  /** The first of the files that have paths. */
  readonly files: readonly (Outlined & { readonly shown: string })[];
  /** A file in a format with paths that turned out to be binary. */
  readonly binary: string | undefined;
  readonly creates: boolean;
}

/** The furthest that a path leads in any file. */
function furthestIn({ files }: Searched, matcher: Matcher): (Reached & { readonly outline: Outline }) | undefined {
  const all = files.flatMap(({ outline, text }) =>
    outline.documents.flatMap((document) =>
      matcher.follow(outline, text, document, 0).map((reached) => ({ ...reached, outline })),
    ),
  );
  return all.reduce<(typeof all)[number] | undefined>(
    (best, each) => (each.steps > (best?.steps ?? -1) ? each : best),
    undefined,
  );
}

function selectorCause(matcher: Matcher, steps: number, searched: Searched): string {
  const item = ItemPath.of(matcher.path);
  const isLast = item?.selector === matcher.path[steps];
  const places = searched.files.flatMap((file) =>
    (isLast ? (item?.placesIn(file) ?? []) : []).map(({ items }) => item?.isNearAny(items, file)),
  );
  if (places.includes(true))
    return 'No item has the value of its selector, though one has nearly that. Correct the selector.';
  if (places.length > 1 && searched.creates)
    return 'No item has the value of its selector, and several places could take a new one. Narrow the path or files to one.';
  const mayCreate = places.length === 1 && !searched.creates;
  return `No item has the value of its selector. Correct the selector${mayCreate ? ', or set if-path-missing to create' : ''}.`;
}

function causeOf({ line, matcher }: Assignment, searched: Searched): string {
  const { files, binary, creates } = searched;
  if (isPlusEquals(line)) return `There is no +=. To add an item, write ${line.typed.slice(0, -1).trimEnd()}[]=VALUE.`;
  if (line.typed.includes('\u00A0')) return 'It holds a no-break space. Type a plain one, or none.';
  if (files.length === 0)
    return binary === undefined
      ? `None of the files has paths. ${USE_STAMP}`
      : `${binary} is a binary file. Check what wrote it.`;

  const furthest = furthestIn(searched, matcher);
  const next = furthest && matcher.path[furthest.steps];
  if (furthest !== undefined && next?.type === 'selector') return selectorCause(matcher, furthest.steps, searched);
  const nearest = nearestPath(
    matcher.path,
    files.flatMap(({ outline }) => outline.documents),
  );
  const old =
    furthest?.node.kind === 'scalar' && furthest.outline.flatKeys === undefined
      ? furthest.outline.valueOf(furthest.node)
      : undefined;
  if (furthest?.node.parent !== undefined && typeof old === 'string' && old.trim() !== '' && !furthest.outline.isMarkup)
    return `"${pathTo(furthest.node)}" is text, and no path leads into text. To change a part of it, use stamp.`;
  if (nearest?.includes('\u00A0'))
    return `The file's own key "${nearest}" holds a no-break space. Type a plain one there.`;
  if (nearest !== undefined && furthest?.node !== undefined && nearest !== pathTo(furthest.node))
    return `The nearest path that exists is "${nearest}". Correct the path, or set if-path-missing to ignore.`;

  const empty = files.find(({ text }) => text.trim() === '');
  const hint =
    furthest?.node.parent !== undefined
      ? `The nearest path that exists is "${pathTo(furthest.node)}". `
      : empty
        ? `${empty.shown || 'The text'} is empty. `
        : '';
  const gaps = files.flatMap((file) =>
    file.outline.documents.flatMap((document) => gapsOf(matcher, file, document).map(({ node }) => ({ node, file }))),
  );
  const takesKeys = ({ node, file }: (typeof gaps)[number]): boolean =>
    node.kind === 'map' ||
    node.entries !== undefined ||
    node.parent === undefined ||
    [null, ''].includes(file.outline.valueOf(node) as null);
  if (!creates && gaps.length > 0 && gaps.every(takesKeys))
    return `${hint}Correct the path, or set if-path-missing to create.`;
  return `${hint}Correct the path${creates ? ': create adds no item by its number, no block, no root element and nothing under a wildcard' : ', or set if-path-missing to ignore'}.`;
}

/** A line with no `=` may be the rest of a value that was pasted, so it is not quoted. */
export function describeMissingPath(assignment: Assignment, searched: Searched): string {
  const { label, typed, value } = assignment.line;
  const subject = value === undefined ? 'This line has no =, and as a path it' : `"${typed}"`;
  return `${label}: ${subject} matches in no file. ${causeOf(assignment, searched)}`;
}

export const HOW_TO_FILTER =
  'A filter needs a placeholder. For one, give the value as a variable, and set its path with PATH={{NAME | FILTER}}.';
export const LEFT_PLACEHOLDER =
  'This placeholder stays although its variable is given, because a step with set fills none in its files. Fill it in a step of its own, or leave the variable out.';

// What is said when a line matches nowhere. Each cause has the remedy that works for it.

import { isFilter } from '../../placeholders/filters.js';
import { nearestOf } from '../../values/distance.js';
import { NO_PATHS_REMEDY } from '../checks/run/no-paths.js';
import type { Outlined } from '../shared/document.js';
import { nowhere, type StepLine } from '../shared/match.js';
import { entrancesOf, queryInside } from './blocks.js';
import { gapsOf, ItemPath } from './create.js';
import { Matcher, pathTo, type Reached } from './matcher.js';
import { nearestPath } from './nearest-path.js';
import type { OutlinedFile } from './outlined-file.js';
import type { PathQuery } from './query.js';

/** Whether a line is `PATH+=VALUE`. A key such as `c++` is not. */
export function isPlusEquals({ typed }: Pick<StepLine, 'typed'>): boolean {
  return /[^+]\+$/.test(typed);
}

/** Whether a line is `PATH|FILTER`. */
function hasCrampedFilter({ typed }: Pick<StepLine, 'typed'>): boolean {
  return isFilter(/\|\s*(\w+)/.exec(typed)?.[1] ?? '');
}

/** What is known of the files in which a line was looked for. */
export interface Searched {
  /** The first of the files that have paths. */
  readonly files: readonly OutlinedFile[];
  /** Set if the line has matched in another file under its heading. */
  readonly matchesElsewhere?: boolean;
  /** A file in a format with paths that turned out to be binary. */
  readonly binary: string | undefined;
  /** Unset if none of the files is in such a format. */
  readonly hasPaths: boolean;
  /** Whether what is missing would be added. Undefined for an input that never adds anything. */
  readonly creates: boolean | undefined;
}

/** The furthest that a path leads in any file. */
function furthestIn({ files }: Searched, matcher: Matcher): (Reached & Outlined) | undefined {
  const all = files.flatMap(({ outline, text }) =>
    outline.documents.flatMap((document) =>
      matcher.follow(outline, text, document, 0).map((reached) => ({ ...reached, outline, text })),
    ),
  );
  return all.reduce<(typeof all)[number] | undefined>(
    (best, each) => (each.steps > (best?.steps ?? -1) ? each : best),
    undefined,
  );
}

/** If a path breaks off inside a block: what is left of its line there, and that block's file. */
function insideBlock(query: PathQuery, searched: Searched): readonly [PathQuery, Searched] | undefined {
  const [entrance] = searched.files.flatMap((file) => entrancesOf(query.matcher, file));
  if (entrance === undefined) return undefined;
  const inner = [queryInside(query, entrance), { ...searched, files: [entrance.file] }] as const;
  return insideBlock(...inner) ?? inner;
}

/** The remedy that adds what is missing. Where other files have the path, this one more likely should not. */
function orCreate({ matchesElsewhere }: Searched): string {
  return matchesElsewhere
    ? 'or set if-path-missing to ignore to skip this file, or to create to add it'
    : 'or set if-path-missing to create';
}

/** Whether a path breaks off at a key or a selector's value that is only a slip of the hand away from one that exists. */
export function isNearMiss(query: PathQuery, outermost: Searched): boolean {
  const [{ matcher }, searched] = insideBlock(query, outermost) ?? [query, outermost];
  const furthest = furthestIn(searched, matcher);
  const step = furthest && matcher.path[furthest.steps];
  if (furthest === undefined || step === undefined) return false;
  const { node, outline, text } = furthest;
  const isNear = (wanted: string, spellings: readonly string[]): boolean =>
    nearestOf(
      wanted.toLowerCase(),
      spellings,
      (each) => each.toLowerCase(),
      wanted.length < 4 ? 0 : wanted.length < 8 ? 1 : 2,
    ) !== undefined;
  if (step.type === 'key')
    return isNear(
      step.name,
      (node.entries ?? node.children).map(({ key }) => key),
    );
  if (step.type !== 'selector') return false;
  const tested = new Matcher(step.path);
  return isNear(
    step.value,
    [node, ...node.children].flatMap((item) => tested.textsFrom(outline, text, item)),
  );
}

function selectorCause(matcher: Matcher, steps: number, searched: Searched): string {
  const item = ItemPath.of(matcher.path);
  const isLast = item?.selector === matcher.path[steps];
  const places = searched.files.flatMap((file) =>
    (isLast ? (item?.placesIn(file) ?? []) : []).map(({ items }) => item?.isNearAny(items, file)),
  );
  if (places.includes(true))
    return 'No item fits its [key=value], though one has nearly that value. Correct the spelling.';
  if (places.length > 1 && searched.creates)
    return 'No item fits its [key=value], and several places could take a new one. Narrow the path or the files to one place.';
  const mayCreate = places.length === 1 && searched.creates === false;
  return `No item fits its [key=value]. Correct that selector${mayCreate ? `, ${orCreate(searched)}` : ''}.`;
}

/** The last selector of a path, and the key after it. */
const SELECTOR_AND_KEY = /\[@?([^[\]=.]+=[^\]]*)\]\.@?([^.[\]]+)$/;

/** For a selector of XML whose parent has no element of its name yet. */
function firstElementCause({ matcher, typed }: PathQuery, searched: Searched): string | undefined {
  const item = ItemPath.of(matcher.path);
  const lacksElement = (file: OutlinedFile): boolean =>
    file.outline.isMarkup === true &&
    file.outline.documents.some((document) => item?.firstPlacesIn(file, document).length);
  if (searched.creates === undefined || !SELECTOR_AND_KEY.test(typed) || !searched.files.some(lacksElement))
    return undefined;
  if (item?.hasOnlyAttributes)
    return searched.creates ? undefined : `There is no such element yet. Correct the path, ${orCreate(searched)}.`;
  const spelling = typed.replace(SELECTOR_AND_KEY, '[@$1].@$2');
  return `There is no such element yet, so to add one with attributes, write ${spelling}${searched.creates ? '' : ' and set if-path-missing to create'}.`;
}

function causeOf(line: PathQuery, searched: Searched): string {
  const { matcher } = line;
  const { files, binary, creates } = searched;
  if (isPlusEquals(line)) return `There is no +=. To add an item, write ${line.typed.slice(0, -1).trimEnd()}[]=VALUE.`;
  if (hasCrampedFilter(line)) return 'Only get takes a filter on a path, and needs a space on each side of the |.';
  if (line.typed.includes('\u00A0')) return 'It holds a no-break space. Type a plain one, or none.';
  if (files.length === 0 && binary !== undefined) return `${binary} is a binary file. Check what wrote it.`;
  if (files.length === 0 && !searched.hasPaths)
    return `${line.heading === undefined ? 'None of the files has paths' : 'Its format has no paths'}. ${NO_PATHS_REMEDY}.`;

  const furthest = furthestIn(searched, matcher);
  const next = furthest && matcher.path[furthest.steps];
  if (furthest !== undefined && next?.type === 'selector') return selectorCause(matcher, furthest.steps, searched);
  const firstElement = firstElementCause(line, searched);
  if (firstElement !== undefined) return firstElement;
  const nearest = nearestPath(
    matcher.path,
    files.flatMap(({ outline }) => outline.documents),
  );
  const old =
    furthest?.node.kind === 'scalar' && furthest.outline.flatKeys === undefined
      ? furthest.outline.valueOf(furthest.node)
      : undefined;
  if (furthest?.node.parent !== undefined && typeof old === 'string' && old.trim() !== '' && !furthest.outline.isMarkup)
    return `"${pathTo(furthest.node)}" is text, and a path leads only into a block with | that holds a map or a file with paths, and never by a wildcard. To change a part of it, use stamp or replace.`;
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
  if (creates === false && gaps.length > 0 && gaps.every(takesKeys))
    return `${hint}Correct the path, ${orCreate(searched)}.`;
  return `${hint}Correct the path${creates ? ': create adds no item by its number, no block, no root element and nothing under a wildcard' : ', or set if-path-missing to ignore'}.`;
}

export function describeMissingPath(query: PathQuery, file: string | undefined, searched: Searched): string {
  const subject = query.mayBeValue ? 'This line has no =, and as a path it' : `"${query.typed}"`;
  const inner = insideBlock(query, searched);
  const block = inner?.[1].files[0]?.keysAbove.join('.');
  const cause = inner === undefined ? causeOf(query, searched) : `In the block "${block}": ${causeOf(...inner)}`;
  return `${query.label}: ${subject} ${nowhere(file)} ${cause}`;
}

// What a source is given, and the roles that it can have. `../index.ts` lists the sources.

import type { KnownFile } from '../../formats/identify.js';
import type { Heading } from '../../inputs/headings.js';
import type { Options } from '../../inputs/options.js';
import type { Notice } from '../../values/messages.js';
import type { Span } from '../../values/span.js';
import type { Value } from '../../values/value.js';
import type { Environment } from '../../variables/environment.js';
import type { Resolver } from '../../variables/resolver.js';
import type { Variables } from '../../variables/variables.js';
import type { Document } from './document.js';
import type { MatchesByLine, StepFile, Template } from './match.js';
import type { InputFinding, InputOutcome } from './outcome.js';
import type { FileEditor, FirstPass } from './pass.js';

/** What a run gives its sources. */
export interface SourceContext {
  readonly options: Options;
  readonly variables: Variables;
  readonly environment: Environment;
  /** What `templatesOf` has read from the `template` input. */
  readonly templates: readonly Template[];
  /** Gives the resolver for a file or an input. In a file that gets published, a secret answers only to its exact name. */
  readonly resolverFor: (file?: KnownFile) => Resolver;
  /** Finds the step's secrets in a text of one of its files. */
  readonly findSecrets: (text: string, file: StepFile) => readonly Span[];
  /** Reports what has come of the lines of an input, before any file is read. */
  readonly reportInput: (outcome: InputOutcome) => void;
  /** Unset only to test that the caches change no result. */
  readonly hasCaches: boolean;
}

/** The start of one of a run's files. */
export interface FileHead {
  readonly shown: string;
  readonly text: string;
}

/** What a source needs for its checks of the whole run. */
export interface RunChecks {
  /** Reads some of the run's files again: the one with this path, or those of `files`. */
  readonly heads: (file?: string) => Iterable<FileHead>;
  readonly filesUnder: (heading: Heading) => string[];
  /** Whether a heading names each of its files, with no wildcard or folder. */
  readonly namesEachFile: (heading: Heading) => boolean;
  /** The names that were filled, with the layers that supplied them. */
  readonly origins: ReadonlyMap<string, unknown>;
  /** Set for the library's `fillText`, where a text with nothing to fill is no mistake. */
  readonly mayBeIdle: boolean;
  readonly matches: MatchesByLine;
  /** How many spans were found in all files, and how many placeholders were unresolved. */
  readonly seen: number;
  readonly unresolved: number;
  readonly hasFailed: boolean;
}

/** The words in which a report counts a source's edits. */
export interface SourceWording {
  /** As in "would fill". */
  readonly verb: string;
  /** As in "Filled". */
  readonly past: string;
  /** As in "3 placeholders". */
  readonly noun: string;
}

/** Finds places in files and returns edits. It knows nothing of the step's other sources. */
export interface EditSource {
  readonly wording: SourceWording;
  /** Returns undefined for a file that it has nothing for. */
  open(document: Document): FileEditor | undefined;
  /** Whether a text that a secret replaces could be a secret too, so that a diff must hide it. */
  mayBeSecret(replaced: string): boolean;
}

/** A value that a step has read. */
export interface NamedValue {
  /** Its name in `values`. */
  readonly name: string;
  /** Undefined for a miss that the step allows. */
  readonly value: Value | undefined;
  /** The name that its own output would have. A path with no key gives none. */
  readonly output: string | undefined;
  /** Set if it is also meant for the environment, under the name of its output. */
  readonly isExported: boolean;
}

/** Reads values from each file as the edits leave it. */
export interface ValueSource {
  reads(file: StepFile): boolean;
  passesThrough(result: Document): readonly FirstPass[];
  /** What it has read, in the order of the lines. Is called once all files have been read. */
  values(): readonly NamedValue[];
}

/** A look through all files before any is edited. */
export interface Survey {
  /** Whether no further file could change what it has found. */
  isOver(): boolean;
  open(document: Document): FirstPass | undefined;
  conclude(): void;
}

export interface Surveyor {
  readonly surveys: readonly Survey[];
}

export interface RunChecker {
  /** What shows only once all files have been read, such as a line that has matched nowhere. */
  checkRun(run: RunChecks): readonly (Notice | InputFinding)[];
}

export interface LeftoverChecker {
  /** What the step has left alone. Is called last, and only if nothing has failed. */
  leftovers(run: RunChecks): readonly Notice[];
}

export interface FilterAdviser {
  /** Says how to put a filter on the value of a finding with this name. Undefined if it has a placeholder for one. */
  howToFilter(name: string): string | undefined;
}

/** What an input brings to a step. It has one or more of these roles. */
export type Source = EditSource | ValueSource | Surveyor | RunChecker | LeftoverChecker | FilterAdviser;

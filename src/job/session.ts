import { Filler } from '../edits/filler.js';
import { placesOf } from '../values/places.js';
import { Resolver, type Rules } from '../edits/resolver.js';
import { wildcards } from '../values/wildcard.js';
import type { FormatEntry } from '../formats/index.js';
import { isRunnersOwn, type Environment } from '../variables/environment.js';
import type { Layer } from '../variables/layer.js';
import { Layers } from '../variables/layers.js';
import { suggester } from '../variables/nearest.js';
import type { Options } from './options.js';
import { MAX_UNRESOLVED_LISTED, type Report } from '../report/report.js';
import { describeMiss, type Hint } from '../report/wording.js';

function hinter(layers: readonly Layer[], environment: Environment): Hint {
  const suggest = suggester(layers);
  const hints = new Map<string, string | undefined>();
  const hintFor: Hint = (name, separator) => {
    if (Object.hasOwn(environment, name) && !isRunnersOwn(name))
      return 'The environment has it: list it in env-variables.';
    const nearest = suggest(name, separator);
    return nearest === undefined || nearest === name ? undefined : `Did you mean "${nearest}"?`;
  };
  return (name, separator) => {
    if (!hints.has(name)) hints.set(name, hintFor(name, separator));
    return hints.get(name);
  };
}

/** The engine, set up with one run's options and variables. */
export class Session {
  readonly #private: Filler;
  readonly #published: Filler;
  readonly #hint: Hint;
  #listed = 0;

  constructor(
    readonly options: Options,
    layers: readonly Layer[],
    environment: Environment,
    readonly report: Report,
  ) {
    const rules: Rules = {
      ...options,
      ignores: wildcards(options.ignoreNames),
      emptyUnresolved: options.ifUnresolved === 'empty',
    };
    const filler = (exactSecrets: boolean): Filler =>
      new Filler(new Resolver(rules, new Layers(layers, { ...options, exactSecrets })), report.record);
    this.#private = filler(false);
    this.#published = filler(true);
    this.#hint = hinter(layers, environment);
  }

  fillerFor({ published }: FormatEntry): Filler {
    return published ? this.#published : this.#private;
  }

  /** Puts the findings of the text just filled into the report. Lines are counted only if there are any. */
  reportFindings(file: string, pieces: () => Iterable<string>): void {
    const { report } = this;
    const { ifUnresolved } = this.options;
    const findings = report.record.take();
    const places =
      findings.length === 0
        ? []
        : placesOf(
            pieces(),
            findings.map(({ offset }) => offset),
          );
    findings.forEach(({ finding }, index) => {
      const { name, kind } = finding;
      const place = { file, line: 1, column: 1, ...places[index] };
      if (kind === 'unresolved') {
        if (report.unresolved.length < MAX_UNRESOLVED_LISTED) report.unresolved.push({ name, ...place });
        if (ifUnresolved === 'ignore') return;
      }
      const text = kind === 'unresolved' ? describeMiss(finding.miss, this.#hint) : `"${name}": ${finding.message}`;
      if (kind === 'error' || (kind === 'unresolved' && ifUnresolved === 'error')) report.fail(text, place, name);
      else report.warn(text, place, `${kind} ${name}`);
      this.#listed++;
    });
    const { unresolved, warning, error } = report.record.counts;
    report.unlisted = (ifUnresolved === 'ignore' ? 0 : unresolved) + warning + error - this.#listed;
  }
}

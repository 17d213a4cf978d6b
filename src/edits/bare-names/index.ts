import { isProse } from '../../formats/identify.js';
import { lineStart } from '../../formats/syntax/lexing.js';
import { tagFor } from '../../placeholders/tag.js';
import { isMap, type Value, type ValueMap } from '../../values/value.js';
import { isGitHubToken, refuseWholeEnvironment } from '../../variables/environment.js';
import type { Layer } from '../../variables/layer.js';
import { mayBePartOfValue } from '../../variables/usage.js';
import { isSecret, type Policy } from '../shared/decide.js';
import type { Document } from '../shared/document.js';
import { fillRulesOf, type RulesFor } from '../shared/fill-rules.js';
import { warningAt, warningInInput, type InputFinding } from '../shared/outcome.js';
import type { FileEditor } from '../shared/pass.js';
import type { TaggedSpan } from '../shared/passage.js';
import type {
  EditSource,
  FilterAdviser,
  RunChecker,
  RunChecks,
  SourceContext,
  SourceWording,
} from '../shared/source.js';
import { spanEditor, type SpanFinder } from '../shared/span-editor.js';
import type { FoundSpans } from '../shared/span-writer.js';
import { isMention } from './mentions.js';
import { NameFinder } from './name-finder.js';

/** Which names are filled. Code and keys stay, in silence. */
function policyOf(replaceKeys: boolean): Policy {
  return (_, { role, isCode }) => {
    if (role === 'comment') return 'comment';
    return !isCode && (role === 'value' || (role === 'key' && replaceKeys)) ? 'fill' : 'leave';
  };
}

/** The keys of a map, and the dotted paths of all that it holds in further maps. */
function namesIn(map: ValueMap, front = ''): string[] {
  return [...map].flatMap(([key, value]) => [front + key, ...(isMap(value) ? namesIn(value, `${front}${key}.`) : [])]);
}

/** The names of a layer that are not among some. A map of which none is there counts as one name. */
function namesOutside(names: Pick<ReadonlySet<string>, 'has'>, { values, secret }: Layer): string[] {
  const isThere = (name: string, value: Value): boolean =>
    names.has(name) || (isMap(value) && namesIn(value, `${name}.`).some((inner) => names.has(inner)));
  const missing = (map: ValueMap, front: string): string[] =>
    [...map].flatMap(([key, value]) => {
      const name = front + key;
      if (!isThere(name, value)) return secret && mayBePartOfValue(key, value) ? [] : name;
      return isMap(value) && !names.has(name) ? missing(value, `${name}.`) : [];
    });
  return missing(values, '');
}

/** The source for `delimiters: none`, where the name of each variable is its own placeholder. */
export class BareNameSource implements EditSource, RunChecker, FilterAdviser {
  readonly wording: SourceWording = { verb: 'fill', past: 'Filled', noun: 'placeholder' };
  readonly #finder: NameFinder;
  readonly #rulesFor: RulesFor;
  readonly #found = new Set<string>();
  /** The secrets that were kept out of prose, and have a finding of their own. */
  readonly #keptOut = new Set<string>();

  constructor(private readonly context: SourceContext) {
    const { options, variables, resolverFor } = context;
    refuseWholeEnvironment(options, 'delimiters: none');
    const { ignores } = resolverFor().rules;
    const names = new Set(
      variables.layers.flatMap(({ values }) => namesIn(values)).filter((name) => name.trim() !== ''),
    );
    this.#finder = new NameFinder(
      [...names].map((name) => tagFor({ name, separator: '.', match: 'exact' }, ignores(name, name))),
    );
    const policy = policyOf(options.replaceKeys);
    this.#rulesFor = fillRulesOf(context, () => policy);
  }

  open(document: Document): FileEditor {
    const file = document.forSpans(true);
    const isForPeople = file.isGuessed && file.format === 'text' && isProse(file.name);
    const finder: SpanFinder<FoundSpans> = {
      scan: (text, final) => ({
        spans: this.#finder.find(text),
        settled: final ? text.length : lineStart(text, text.length),
      }),
      review: (passage) => {
        for (const { tag } of passage.spans) this.#found.add(tag.name);
        const { replaceKeys } = this.context.options;
        const spans = passage.spans.filter((span) => !isMention(passage.text, span, file, replaceKeys));
        const isKeptOut = ({ tag }: TaggedSpan): boolean =>
          isForPeople && !tag.ignored && isSecret(tag, this.context.resolverFor());
        for (const { tag } of spans.filter(isKeptOut)) this.#keptOut.add(tag.name);
        return {
          spans: spans.filter((span) => !isKeptOut(span)),
          findings: spans
            .filter(isKeptOut)
            .map(({ start, tag }) => warningAt(passage.offsetInFile(start), tag.name, { code: 'secret-in-prose' })),
        };
      },
    };
    return spanEditor(file, finder, this.#rulesFor);
  }

  /** Nothing else would show a typing mistake in a name that the step itself gives. */
  checkRun({ origins, hasFailed }: RunChecks): InputFinding[] {
    const { variables, resolverFor } = this.context;
    const isFilled = { has: (name: string): boolean => origins.has(name) || this.#keptOut.has(name) };
    const isOurs = (name: string): boolean => !isGitHubToken(name) && !resolverFor().rules.ignores(name, name);
    return variables.inlineLayers.flatMap((layer) => {
      const notFound = namesOutside(this.#found, layer).filter(isOurs);
      const neverFilled = hasFailed
        ? []
        : namesOutside(isFilled, layer).filter((name) => isOurs(name) && !notFound.includes(name));
      return [
        ...notFound.map((name) => warningInInput(layer.label, name, { code: 'name-not-found' })),
        ...neverFilled.map((name) => warningInInput(layer.label, name, { code: 'name-never-filled' })),
      ];
    });
  }

  howToFilter(): string {
    return 'A bare name takes no filter. For one, write {{NAME | FILTER}} in the file, and move the variable to a step with the usual delimiters.';
  }

  mayBeSecret(): boolean {
    return false;
  }
}

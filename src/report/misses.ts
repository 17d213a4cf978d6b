import { isFilter } from '../placeholders/filters.js';
import { filterRemedy } from '../placeholders/other-filters.js';
import { comparableName, type Environment, ENVIRONMENT, isRunnersOwn } from '../variables/environment.js';
import type { Miss } from '../variables/lookup.js';
import { simplify } from '../variables/nearest.js';
import type { Variables } from '../variables/variables.js';

/** Gives a likely cause for a name that is not set. */
export type Hint = (miss: Miss) => string | undefined;

export function hinter({ suggester, layers, usage, index }: Variables, environment: Environment): Hint {
  const listed = layers.find(({ label }) => label === ENVIRONMENT)?.values;
  const hints = new Map<string, string | undefined>();
  const hintFor: Hint = ({ name, separator }) => {
    if (Object.hasOwn(environment, name) && !isRunnersOwn(name) && !listed?.has(comparableName(name)))
      return 'The environment has it: list it in env-variables.';
    // As in a workflow, people write the context before the name.
    const plain = name.replace(/^(?:secrets|vars|env|inputs)\./, '');
    const nearest =
      suggester.nearest({ name, separator }) ??
      (plain === name ? undefined : suggester.nearest({ name: plain, separator }));
    if (nearest === undefined || nearest === name) return undefined;
    // A variable that another placeholder has found is spelt right. Otherwise the mistake may be on either side.
    const isSpeltRight = usage.covers(nearest) || simplify(nearest) === simplify(plain);
    const layer = index
      .layersFor({ name: nearest, separator })
      .find((each) => each.probe({ name: nearest, separator }, 'exact').hits.length > 0);
    if (isSpeltRight || layer === undefined) return `Did you mean "${nearest}"?`;
    return `The nearest name is "${nearest}", in ${layer.label}. Correct whichever of the two is misspelt.`;
  };
  return (miss) => {
    if (!hints.has(miss.name)) hints.set(miss.name, hintFor(miss));
    return hints.get(miss.name);
  };
}

/** What follows the name in a message. */
export function describeMiss(miss: Miss, hint: Hint, hasDefaults: boolean): string {
  const usualRemedy = `Define it, ${hasDefaults ? 'give it a default, ' : ''}or list it in ignore-names.`;
  const { name, cause, culprit = '', isRequired } = miss;
  switch (cause) {
    case 'unset':
      return `is not set${isRequired ? ', and :? requires it' : ''}. ${hint(miss) ?? usualRemedy}`;
    case 'empty':
      return `is empty, and ${isRequired ? ':?' : 'empty-as-missing'} counts that as not set. Give it a value${hasDefaults ? ' or a default' : ''}.`;
    case 'empty-secret':
      return (
        `is not set: the secret "${culprit}" is empty, and no other value may stand in for it. ` +
        'GitHub gives an empty secret when its name is misspelt or the run may not use it.'
      );
    case 'inexact-secret':
      return `is not set. HTML and JavaScript files get published, so there a secret needs its exact name: "${culprit}".`;
    case 'key':
      return 'was not filled, because it is in the place of a key. Set replace-keys to true to fill keys.';
    case 'fragment':
      return `was not filled, because it stands alone on a line of a YAML mapping. To add whole entries there, write "${name} | indent".`;
    case 'filter':
      if (isFilter(/^[\w-]*/.exec(culprit)?.[0] ?? ''))
        return `has a filter with the wrong arguments. ${filterRemedy(name, culprit)}`;
      // A filter's arguments may be a value.
      return `has the unknown filter "${/^[\w-]*/.exec(culprit)?.[0]}". ${filterRemedy(name, culprit)}`;
  }
}

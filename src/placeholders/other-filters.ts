import { nearestOf } from '../values/distance.js';
import { FILTER_NAMES, type FilterName, isFilter, parametersOf } from './filters.js';

/** What other tools call our filters. */
const COUNTERPARTS: Readonly<Partial<Record<FilterName, string>>> = {
  string: 'quote str tostring',
  number: 'int integer float atoi tonumber',
  boolean: 'bool',
  fromjson: 'fromjson from_json parsejson jsondecode',
  tojson: 'json to_json jsonify jsonencode',
  base64: 'b64enc b64encode b64 base64encode base64_encode tobase64',
  urlencode: 'urlquery url_encode uri encodeuricomponent',
  shellquote: 'squote shell_quote sh',
  upper: 'uppercase upcase toupper',
  lower: 'lowercase downcase tolower',
  trim: 'strip',
  trimprefix: 'removeprefix ltrimstr',
  trimsuffix: 'removesuffix rtrimstr',
  left: 'trunc',
  replaceall: 'replace gsub',
  add: 'plus inc increment',
  frombase64: 'b64dec b64decode base64decode base64_decode base64d',
  raw: 'safe noescape',
  indent: 'nindent',
};

/** The filters and pipes that other template languages bring. After a name that is not set, they mark a tag as theirs. */
const ORDINARY: Readonly<Record<string, string>> = {
  Angular:
    'async currency date i18nPlural i18nSelect json keyvalue lowercase percent slice titlecase translate transloco uppercase',
  Vue: 'capitalize formatDate pluralize truncate',
  Jinja:
    'abs attr batch center count dictsort e escape filesizeformat first float forceescape format groupby indent int items ' +
    'join last length list map max min number pprint random reject rejectattr replace reverse round safe select selectattr ' +
    'sort striptags sum title tojson trim unique urlize wordcount wordwrap xmlattr',
  Ansible:
    'basename bool combine dict2items dirname flatten from_json mandatory regex_replace regex_search ternary to_json to_nice_json to_nice_yaml to_yaml',
  'Django and Liquid':
    'absolute_url append downcase floatformat linebreaks markdownify prepend relative_url size slugify split strip_html truncatewords upcase yesno',
};

const ORDINARY_FILTERS = new Set(Object.values(ORDINARY).join(' ').split(' '));

/** Django's "Built-in filter reference", and its humanize and l10n packages. Django has no calls. */
const DJANGO_FILTERS = new Set(
  (
    'add addslashes capfirst cut default default_if_none dictsortreversed divisibleby escapejs escapeseq force_escape ' +
    'get_digit iriencode json_script length_is linebreaksbr linenumbers ljust make_list phone2numeric rjust safeseq ' +
    'stringformat time timesince timeuntil truncatechars truncatechars_html truncatewords_html unordered_list urlizetrunc ' +
    'apnumber intcomma intword naturalday naturaltime ordinal localize unlocalize localtime timezone utc'
  ).split(' '),
);

/** `isCall` means that the filter has arguments in parentheses. */
export function isOrdinaryElsewhere(filter: string, isCall: boolean): boolean {
  return ORDINARY_FILTERS.has(filter) || (!isCall && DJANGO_FILTERS.has(filter));
}

/** The filter of ours that an unknown one most likely stands for. */
function filterMeant(unknown: string): string | undefined {
  const name = unknown.toLowerCase();
  return (
    Object.entries(COUNTERPARTS).find(([, names]) => names.split(' ').includes(name))?.[0] ??
    nearestOf(name, FILTER_NAMES)
  );
}

/** The remedy for an unknown filter, which may come with arguments. */
export function filterRemedy(name: string, filter: string): string {
  const word = /^\w*/.exec(filter)?.[0] ?? '';
  if (/^(?:default|d)$/.test(word)) return `A default follows a colon: default('a') is ${name}:a.`;
  const usage = parametersOf(word)?.usage;
  const quotes = /['\\]/.test(filter) ? ' Write each argument bare, or in plain double quotes.' : '';
  if (usage !== undefined) return `The ${word} filter takes ${usage}.${quotes}`;
  if (isFilter(word)) return `The ${word} filter takes no argument. Write "${name} | ${word}".`;
  const meant = filterMeant(word);
  const meantUsage = parametersOf(meant ?? '')?.usage;
  if (meantUsage !== undefined) return `Did you mean ${meant}? It takes ${meantUsage}.`;
  return meant === undefined ? `The filters are ${FILTER_NAMES.join(', ')}.` : `Did you mean "${name} | ${meant}"?`;
}

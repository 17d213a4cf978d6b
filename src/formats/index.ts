import { MIB } from '../values/limits.js';
import { isVariableReference, isWorkspaceReference } from '../values/references.js';
import type { Value } from '../values/value.js';
import { readingAll } from './data.js';
import { envFile, outlineEnvFile } from './dotenv/env-file.js';
import { dotenvExpand, outlineDotenvExpand } from './dotenv/expand.js';
import { outlineDotenv } from './dotenv/outline.js';
import { dotenv } from './dotenv/scanner.js';
import { outlineHcl } from './hcl/outline.js';
import { hcl } from './hcl/scanner.js';
import { html } from './html.js';
import { outlineIni } from './ini/outline.js';
import { ini } from './ini/scanner.js';
import { kubernetesJson, outlineKubernetesJson } from './json/kubernetes.js';
import { outlineJson } from './json/outline.js';
import { json, splitJson } from './json/scanner.js';
import { outlineTerraformJson, terraformJson } from './json/terraform.js';
import { checkNewJson, validateJson } from './json/well-formed.js';
import { ECS_CONTAINERS } from './kubernetes/fields.js';
import type { LanguageName } from './languages/languages.js';
import { languageFormat, languageStringReader } from './languages/scanner.js';
import type { Outline, Outliner } from './outline.js';
import { outlineProperties } from './properties/outline.js';
import { properties } from './properties/scanner.js';
import { script } from './script/index.js';
import { shell, shellStartState } from './shell/scanner.js';
import type { FileContext, Format } from './slot.js';
import { sql, sqlStartState } from './sql/scanner.js';
import { type StringReader, stringReader } from './syntax/string-end.js';
import { LONG_LINE, plainText, splitText } from './text.js';
import { outlineToml } from './toml/outline.js';
import { toml } from './toml/scanner.js';
import { outlineXml } from './xml/outline.js';
import { xml } from './xml/scanner.js';
import { checkNewXml, validateXml } from './xml/well-formed.js';
import { yaml } from './yaml/index.js';
import { outlineYaml } from './yaml/outline.js';
import { validateYaml } from './yaml/well-formed.js';

/** What tells a file's format. */
export interface FileClues {
  /** The file's name, as `plainName` gives it. */
  readonly name: string;
  readonly folder?: string;
  /** Returns about that many characters from the file's start. Only the ASCII among them is sure to be right. */
  readonly head: (length: number) => string;
}

export interface FormatEntry {
  /** Tested against a file's name in lower case. */
  readonly names?: RegExp;
  /**
   * Further names, which count only for a file that is otherwise text. Steps of release 1.1 fill such files as text, so
   * their values are escaped only under `strict`, and their keys and comments are filled too.
   */
  readonly laterNames?: RegExp;
  /** Matches a value that may be misread if it is pasted. The default is enough for quotes and markup. */
  readonly risky?: RegExp;
  /** What a whole file can be, for a template that is one value. An `environment` is a map with no nesting. */
  readonly holds?: readonly ('map' | 'list' | 'environment')[];
  /** Set if a key's value may start on the lines below it, which are then indented. */
  readonly nestsByIndentation?: boolean;
  /** Set if the slot of a value also holds the comment after it. */
  readonly hasCommentsInSlots?: boolean;
  /** Set if a `#` that touches a value is part of it, whatever follows. */
  readonly hasHashesInValues?: boolean;
  /** Set if a backslash at the end of a line joins the next line to it. */
  readonly joinsLines?: boolean;
  /** Set if an item starts with `- `, which counts as indentation. */
  readonly hasDashItems?: boolean;
  /** Set for a language in which any word may stand without quotes, or whose writer adds them. */
  readonly takesBareWords?: boolean;
  /** Set if a bare value can be a list. */
  readonly hasLists?: boolean;
  /** Recognises a file whose name alone does not tell. */
  readonly claims?: (file: FileClues) => boolean;
  /** Matches the start of a text that is in this format, whatever its name. Only paths go by that. */
  readonly opening?: RegExp;
  /** Set if such files are served to the public. There a secret answers only to its exact name. */
  readonly published?: boolean;
  /** Set if it can be split wherever it has a line's end, so a file of any size is filled piece by piece. */
  readonly streams?: boolean;
  /**
   * Set if a piece is read in the light of those before it. The end of such a file can also change how its start is read.
   * This is given the scanner's state at the end, and returns the state in which to start.
   */
  readonly startState?: (endState: unknown) => unknown;
  /** Returns an offset in a large file's front at which the file can be cut into pieces, or 0 if there is none. */
  readonly split?: (front: string) => number;
  /** A character set that the file's first bytes declare. */
  readonly declares?: RegExp;
  readonly scanner: Format;
  /** Finds where a string ends. By default a string holds its own quote after a backslash. */
  readonly stringReader?: StringReader;
  /** Set if it is a programming language, so a word outside its strings and comments is code. */
  readonly isProgramCode?: boolean;
  /** Set if its files have variables of their own, whose names are not ours. It tells how those are set and spelt. */
  readonly ownVariables?: 'shell' | 'terraform';
  /** Set if only some of its readers expand a `$` in a value, and a file's name does not tell which one reads it. */
  readonly mayBeExpanded?: boolean;
  /** Set if a value that is a whole file must be well formed even where it has what looks like another tool's tag. */
  readonly hasNoTagsInWholeValue?: boolean;
  /** Whether a value only refers to another, in the tools that read this format. */
  readonly isReference?: (value: Value) => boolean;
  /** Set for a format whose values have paths. */
  readonly outliner?: Outliner;
  /** Throws a Failure for a fault that the outliner lets pass, but the format's usual readers do not. */
  readonly validate?: (text: string, outline: Outline, file: FileContext) => void;
  /** Throws a Failure if a text that is to be a new file is not well formed. */
  readonly checkNew?: (text: string, file: FileContext) => void;
  /** Set if people escape for it by hand. So unless they set `strict` or name the format, values are pasted and checked. */
  readonly isEscapedByHand?: boolean;
  /** Set if it is another format as one program reads it, and that program has escapes of its own. */
  readonly hasOwnReader?: boolean;
}

const startsWithMarkup = ({ head }: FileClues): boolean => /^\s*<(?!<)/.test(head(1024));
/** YAML and plain text often hold a shell's commands, as a workflow and a Dockerfile do. */
const COMMANDS = { '"': { '$(': ')' } };

const LITERAL_STRINGS = stringReader({ "'": 'none' });
const SHELL_STRINGS = stringReader({ "'": 'none' }, { '"': { '$(': ')', '${': '}' } });
const MARKUP_STRINGS = stringReader({ "'": 'none', '"': 'none' });
const afterLast = (front: string, character: string): number => front.lastIndexOf(character) + 1;

const YAML: FormatEntry = {
  hasDashItems: true,
  hasLists: true,
  nestsByIndentation: true,
  stringReader: stringReader({ "'": 'doubled' }, COMMANDS),
  scanner: yaml,
  outliner: outlineYaml,
  validate: validateYaml,
  checkNew: readingAll(outlineYaml),
};

const XML: FormatEntry = {
  declares: /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/,
  stringReader: MARKUP_STRINGS,
  scanner: xml,
  outliner: outlineXml,
  validate: validateXml,
  checkNew: checkNewXml,
  isReference: isVariableReference,
};

function language(name: LanguageName, laterNames: RegExp): FormatEntry {
  return {
    laterNames,
    isProgramCode: true,
    nestsByIndentation: true,
    isEscapedByHand: true,
    risky: /[^\w.-]/,
    scanner: languageFormat(name),
    stringReader: languageStringReader(name),
  };
}

/** The first that fits a file is its format. */
const FORMATS = {
  json: {
    names: /\.(?:json[c5l]?|ndjson|geojson|webmanifest|code-workspace|ipynb|har|avsc|arb)$|^\.(?:babel|swc|jshint)rc$/,
    laterNames: /^\.firebaserc$/,
    opening:
      /^(?:\s*\/\/.*\n)*\s*(?:\[\s*)*(?:\{\s*(?:["}]|\/[/*])|\[\s*(?:"[^"\n]*"|-?\d[\d.]*)\s*(?:,|\]\s*$)|\[\s*\]\s*$)/,
    holds: ['map', 'list'],
    nestsByIndentation: true,
    hasLists: true,
    split: splitJson,
    scanner: json,
    outliner: outlineJson,
    validate: validateJson,
    checkNew: checkNewJson,
    hasNoTagsInWholeValue: true,
  },
  compose: {
    ...YAML,
    holds: ['map'],
    hasOwnReader: true,
    claims: ({ name, head }) =>
      /\.ya?ml$/.test(name) &&
      /(?<![a-z])(?:compose|stack)(?![a-z])/.test(name) &&
      /^["']?services["']?[ \t]*:/m.test(head(MIB)),
  },
  yaml: {
    ...YAML,
    holds: ['map', 'list'],
    names: /\.ya?ml$/,
    laterNames: /(?:^|\.)kubeconfig$|^citation\.cff$/,
  },
  toml: {
    stringReader: LITERAL_STRINGS,
    names: /\.toml$/,
    laterNames: /^(?:cargo|uv|poetry)\.lock$|^pipfile$/,
    holds: ['map'],
    nestsByIndentation: true,
    hasLists: true,
    scanner: toml,
    outliner: outlineToml,
    isReference: isWorkspaceReference,
    checkNew: readingAll(outlineToml),
  },
  android: {
    ...XML,
    hasOwnReader: true,
    claims: ({ name, folder = '' }) => name.endsWith('.xml') && /(?:^|[\\/])res[\\/]values[^\\/]*$/.test(folder),
  },
  xml: {
    ...XML,
    names:
      /\.(?:xml|xs[dl]|xslt|xaml|xhtml|svg|plist|entitlements|(?:cs|vb|fs|vcx|sql|wix)?proj|targets|nuspec|resx|pubxml|wsdl|wxs|rss|atom|appxmanifest|vsixmanifest|runsettings|cscfg|csdef|storyboard|xlf|xliff|props)$/,
    opening: /^\s*<(?:\?xml\s|!--|!DOCTYPE (?!html)|(?!html\b)[A-Za-z_][\w:.-]*[\s/>])/i,
    claims: (file) => /\.(?:config|manifest)$/.test(file.name) && startsWithMarkup(file),
  },
  html: {
    stringReader: MARKUP_STRINGS,
    names: /\.html?$/,
    laterNames: /\.(?:vue|svelte)$/,
    published: true,
    declares: /<meta[^<>]*[\s;]charset\s*=\s*["']?([\w.:-]+)/i,
    scanner: html,
  },
  script: {
    nestsByIndentation: true,
    takesBareWords: true,
    isProgramCode: true,
    stringReader: stringReader({}, { '`': { '${': '}' } }),
    names: /\.(?:[cm]?[jt]s|[jt]sx)$/,
    published: true,
    scanner: script,
  },
  properties: {
    names: /\.properties$/,
    holds: ['map'],
    hasHashesInValues: true,
    joinsLines: true,
    scanner: properties,
    outliner: outlineProperties,
  },
  // After the others, so that `.env.json` is JSON.
  dotenv: {
    stringReader: SHELL_STRINGS,
    names: /^\.env\.|\.env$/,
    laterNames: /^\.env-/,
    holds: ['environment'],
    hasHashesInValues: true,
    mayBeExpanded: true,
    scanner: dotenv,
    outliner: outlineDotenv,
  },
  // No name tells these two from dotenv.
  'dotenv-expand': {
    holds: ['environment'],
    hasHashesInValues: true,
    scanner: dotenvExpand,
    outliner: outlineDotenvExpand,
  },
  'env-file': { holds: ['environment'], hasHashesInValues: true, scanner: envFile, outliner: outlineEnvFile },
  hcl: {
    names: /\.(?:tf|tfvars|hcl)$/,
    holds: ['map'],
    nestsByIndentation: true,
    hasLists: true,
    isEscapedByHand: true,
    stringReader: stringReader({}, { '"': { '${': '}', '%{': '}' } }),
    ownVariables: 'terraform',
    scanner: hcl,
    outliner: outlineHcl,
    isReference: isVariableReference,
  },
  ini: {
    names: /\.(?:ini|cfg|npmrc)$/,
    laterNames: /\.cnf$|^\.?gitconfig$|^\.(?:editorconfig|coveragerc|pylintrc|flake8)$/,
    nestsByIndentation: true,
    hasCommentsInSlots: true,
    risky: /[^\w.:/-]|^[A-Za-z]{2,5}$/,
    isEscapedByHand: true,
    scanner: ini,
    outliner: outlineIni,
  },
  sql: {
    stringReader: stringReader({ "'": 'doubled', '"': 'doubled', '`': 'doubled' }),
    names: /\.sql$/,
    isEscapedByHand: true,
    streams: true,
    startState: sqlStartState,
    // A dump may have one line for a whole table.
    split: (front) => afterLast(front, '\n') || (front.length < LONG_LINE ? 0 : afterLast(front, ',')),
    scanner: sql,
  },
  shell: {
    stringReader: SHELL_STRINGS,
    names: /\.(?:ba)?sh$/,
    laterNames: /^\.(?:envrc|bashrc)$/,
    holds: ['environment'],
    claims: ({ head }) => /^#! ?\S*\/(?:env +(?:-\S+ +)*)?(?:ba|da|a)?sh(?!\S)/.test(head(128)),
    isEscapedByHand: true,
    streams: true,
    joinsLines: true,
    startState: shellStartState,
    split: (front) => afterLast(front, '\n'),
    ownVariables: 'shell',
    scanner: shell,
  },
  python: language('python', /\.py[iw]?$/),
  php: language('php', /\.(?:php|phtml)$/),
  ruby: language('ruby', /\.(?:rb|rake|gemspec|podspec|ru)$|^(?:gem|rake|pod|fast|app|vagrant|brew|match)file$/),
  go: language('go', /\.go$/),
  java: language('java', /\.java$/),
  kotlin: language('kotlin', /\.kts?$/),
  groovy: language('groovy', /\.(?:groovy|gradle|jenkinsfile)$|^jenkinsfile(?:$|[.-])/),
  csharp: language('csharp', /\.csx?$/),
  rust: language('rust', /\.rs$/),
  c: language('c', /\.(?:[ch](?:pp|xx|\+\+)?|cc|hh|mm?|ino)$/),
  swift: language('swift', /\.swift$/),
  dart: language('dart', /\.dart$/),
  powershell: { ...language('powershell', /\.ps[dm]?1$/), takesBareWords: true },
  text: { streams: true, split: splitText, stringReader: stringReader({}, COMMANDS), scanner: plainText },
} as const satisfies Record<string, FormatEntry>;

export type FormatName = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as readonly FormatName[];

/** A format as one program reads it. Users cannot name these, and reports show the format. */
const DIALECTS = {
  'terraform-json': {
    of: 'json',
    claims: ({ name }) => name.endsWith('.tf.json'),
    ownVariables: 'terraform',
    scanner: terraformJson,
    outliner: outlineTerraformJson,
  },
  'kubernetes-json': {
    of: 'json',
    claims: ({ head }) => ['"apiVersion"', `"${ECS_CONTAINERS}"`].some((key) => head(4096).includes(key)),
    scanner: kubernetesJson,
    outliner: outlineKubernetesJson,
  },
} as const satisfies Record<string, FormatEntry & { readonly of: FormatName }>;

export type DialectName = keyof typeof DIALECTS;

/** What has a scanner: a format, or a dialect of one. */
export type ScannerName = FormatName | DialectName;

const DIALECT_NAMES = Object.keys(DIALECTS) as readonly DialectName[];
const ENTRIES: Readonly<Record<ScannerName, FormatEntry>> = { ...FORMATS, ...DIALECTS };

export function entryOf(name: ScannerName): FormatEntry {
  return ENTRIES[name];
}

export function dialectOf(format: FormatName, file: FileClues): DialectName | undefined {
  return DIALECT_NAMES.find((name) => DIALECTS[name].of === format && DIALECTS[name].claims(file));
}

const TEMPLATE_ENDINGS = /(?<=.)(?:\.(?:tmpl|tpl|template|in|dist|example))+$/;
const STRICT_TEMPLATE_ENDINGS = /(?<=.)(?:\.(?:tmpl|tpl|template|in|dist|example|j2|sample))+$/;

/** A file's name in lower case, without the endings that mark it as a template. */
export function plainName(fileName: string, strict = false): string {
  return fileName.toLowerCase().replace(strict ? STRICT_TEMPLATE_ENDINGS : TEMPLATE_ENDINGS, '');
}

export function formatOf(file: FileClues): FormatName {
  const fits = (format: FormatName): boolean => {
    const { names, claims } = entryOf(format);
    return names?.test(file.name) === true || claims?.(file) === true;
  };
  return FORMAT_NAMES.find(fits) ?? 'text';
}

/** The format that a file's text tells. */
export function formatByText({ head }: FileClues): FormatName {
  const start = head(1024);
  return FORMAT_NAMES.find((format) => entryOf(format).opening?.test(start)) ?? 'text';
}

/** For a file that `formatOf` takes for text: its format by a later name, or through the ending `.tftpl`. */
export function laterFormatOf(file: FileClues): { readonly name: string; readonly format: FormatName } {
  const name = plainName(file.name.replace(/(?<=.)\.tftpl$/, ''));
  const format = name === file.name ? 'text' : formatOf({ ...file, name });
  return {
    name,
    format: format === 'text' ? (FORMAT_NAMES.find((each) => entryOf(each).laterNames?.test(name)) ?? format) : format,
  };
}

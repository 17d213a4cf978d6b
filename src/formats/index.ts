import { json, splitJson } from './json/scanner.js';
import type { Outliner } from './outline.js';
import type { Format } from './slot.js';
import { plainText, splitText } from './text.js';

export interface FormatEntry {
  /** Tested against a file's name in lower case. */
  readonly names?: RegExp;
  /** Names that have this format only if the text starts with `<`. */
  readonly namesIfMarkup?: RegExp;
  /** Such files are served to the public, so a secret answers only to its exact name. */
  readonly published?: boolean;
  /** It can be split wherever it has a line's end, so a file of any size is filled piece by piece. */
  readonly streams?: boolean;
  /** Given the front of a large file: an offset whose two sides can be filled apart, or 0 if there is none. */
  readonly split?: (front: string) => number;
  /** A character set that the file's first bytes declare. */
  readonly declares?: RegExp;
  /** Runs only when such a file holds a placeholder, so that no unused tokenizer is loaded. */
  readonly load: () => Format | Promise<Format>;
  /** Only a format whose values have paths has this. */
  readonly loadOutliner?: () => Promise<Outliner>;
  /** People escape for it by hand, so unless they ask for the format, its placeholders are filled as in text. */
  readonly isDeep?: boolean;
}

export const FORMATS = {
  json: {
    names: /\.(?:json[c5l]?|ndjson|geojson|webmanifest|code-workspace|ipynb|har|avsc|arb)$|^\.(?:babel|swc|jshint)rc$/,
    split: splitJson,
    load: () => json,
    loadOutliner: async () => (await import('./json/outline.js')).outlineJson,
  },
  yaml: {
    names: /\.ya?ml$/,
    load: async () => (await import('./yaml/index.js')).yaml,
    loadOutliner: async () => (await import('./yaml/outline.js')).outlineYaml,
  },
  toml: {
    names: /\.toml$/,
    load: async () => (await import('./toml/scanner.js')).toml,
    loadOutliner: async () => (await import('./toml/outline.js')).outlineToml,
  },
  xml: {
    names:
      /\.(?:xml|xs[dl]|xslt|xaml|xhtml|svg|plist|entitlements|(?:cs|vb|fs|vcx|sql|wix)?proj|targets|nuspec|resx|pubxml|wsdl|wxs|rss|atom|appxmanifest|vsixmanifest|runsettings|cscfg|csdef|storyboard|xlf|xliff|props)$/,
    namesIfMarkup: /\.(?:config|manifest)$/,
    declares: /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/,
    load: async () => (await import('./xml/scanner.js')).xml,
    loadOutliner: async () => (await import('./xml/outline.js')).outlineXml,
  },
  html: {
    names: /\.html?$/,
    published: true,
    declares: /<meta[^<>]*[\s;]charset\s*=\s*["']?([\w.:-]+)/i,
    load: async () => (await import('./html.js')).html,
  },
  script: {
    names: /\.(?:[cm]?[jt]s|[jt]sx)$/,
    published: true,
    load: async () => (await import('./script/index.js')).script,
  },
  properties: {
    names: /\.properties$/,
    load: async () => (await import('./properties/scanner.js')).properties,
    loadOutliner: async () => (await import('./properties/outline.js')).outlineProperties,
  },
  // After the others, so that `.env.json` is JSON.
  dotenv: {
    names: /^\.env\.|\.env$/,
    load: async () => (await import('./dotenv/scanner.js')).dotenv,
    loadOutliner: async () => (await import('./dotenv/outline.js')).outlineDotenv,
  },
  hcl: {
    names: /\.(?:tf|tfvars|hcl)$/,
    isDeep: true,
    load: async () => (await import('./hcl/scanner.js')).hcl,
    loadOutliner: async () => (await import('./hcl/outline.js')).outlineHcl,
  },
  ini: {
    names: /\.(?:ini|cfg|npmrc)$/,
    isDeep: true,
    load: async () => (await import('./ini/scanner.js')).ini,
    loadOutliner: async () => (await import('./ini/outline.js')).outlineIni,
  },
  text: { streams: true, split: splitText, load: () => plainText },
} as const satisfies Record<string, FormatEntry>;

export type FormatName = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as readonly FormatName[];

const loaded = new Map<() => unknown, unknown>();

/** Calls an entry's `load` or `loadOutliner`, once for all files. */
export async function loadOnce<Part>(load: () => Part | Promise<Part>): Promise<Part> {
  if (!loaded.has(load)) loaded.set(load, await load());
  return loaded.get(load) as Part;
}

export function entryOf(format: FormatName): FormatEntry {
  return FORMATS[format];
}

/** A file's name in lower case, without the endings that mark it as a template. */
export function plainName(fileName: string): string {
  return fileName.toLowerCase().replace(/(?<=.)(?:\.(?:tmpl|tpl|template|in|dist|example))+$/, '');
}

/** `name` comes from `plainName`. `startsWithMarkup` is asked only where the name leaves a doubt. */
export function formatOf(name: string, startsWithMarkup: () => boolean): FormatName {
  const matches = (format: FormatName): boolean => {
    const { names, namesIfMarkup }: FormatEntry = FORMATS[format];
    return names?.test(name) === true || (namesIfMarkup?.test(name) === true && startsWithMarkup());
  };
  return FORMAT_NAMES.find(matches) ?? 'text';
}

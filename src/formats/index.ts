import { json, splitJson } from './json/scanner.js';
import type { Format } from './slot.js';
import { plainText } from './text.js';

export interface FormatEntry {
  /** Tested against a file's name in lower case. */
  readonly names?: RegExp;
  /** Names that have this format only if the text starts with `<`. */
  readonly namesIfMarkup?: RegExp;
  /** Such files are served to the public, so a secret answers only to its exact name. */
  readonly published?: boolean;
  /** Positions do not depend on earlier text, so a file of any size is filled piece by piece. */
  readonly streams?: boolean;
  /** Given the front of a large file: an offset whose two sides can be filled apart, or 0 if there is none. */
  readonly split?: (front: string) => number;
  /** A character set that the file's first bytes declare. */
  readonly declares?: RegExp;
  /** Runs only when such a file holds a placeholder, so that no unused tokenizer is loaded. */
  readonly load: () => Format | Promise<Format>;
}

export const FORMATS = {
  json: {
    names: /\.(?:json[c5l]?|ndjson|geojson|webmanifest|code-workspace|ipynb|har|avsc|arb)$|^\.(?:babel|swc|jshint)rc$/,
    split: splitJson,
    load: () => json,
  },
  yaml: {
    names: /\.ya?ml$/,
    load: async () => (await import('./yaml/index.js')).yaml,
  },
  toml: { names: /\.toml$/, load: async () => (await import('./toml/scanner.js')).toml },
  xml: {
    names:
      /\.(?:xml|xs[dl]|xslt|xaml|xhtml|svg|plist|entitlements|(?:cs|vb|fs|vcx|sql|wix)?proj|targets|nuspec|resx|pubxml|wsdl|wxs|rss|atom|appxmanifest|vsixmanifest|runsettings|cscfg|csdef|storyboard|xlf|xliff|props)$/,
    namesIfMarkup: /\.(?:config|manifest)$/,
    declares: /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/,
    load: async () => (await import('./xml/scanner.js')).xml,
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
  properties: { names: /\.properties$/, load: async () => (await import('./properties/scanner.js')).properties },
  // After the others, so that `.env.json` is JSON.
  dotenv: { names: /^\.env\.|\.env$/, load: async () => (await import('./dotenv/scanner.js')).dotenv },
  text: { streams: true, load: () => plainText },
} as const satisfies Record<string, FormatEntry>;

export type FormatName = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as readonly FormatName[];

const loaded = new Map<FormatEntry, Format>();

export async function loadFormat(entry: FormatEntry): Promise<Format> {
  const format = loaded.get(entry) ?? (await entry.load());
  loaded.set(entry, format);
  return format;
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

/** One entry, or several. A text may hold one entry a line. */
type List = string | readonly string[];
/** An object, or a text as the action's `variables` and `secrets` take it. In an array, later maps win. */
type Maps = string | object | readonly (string | object)[];
type Format = 'auto' | 'json' | 'compose' | 'yaml' | 'toml' | 'android' | 'xml' | 'html' | 'script' | 'properties' | 'dotenv' | 'dotenv-expand' | 'env-file' | 'hcl' | 'ini' | 'sql' | 'shell' | 'python' | 'php' | 'ruby' | 'go' | 'java' | 'kotlin' | 'groovy' | 'csharp' | 'rust' | 'c' | 'swift' | 'dart' | 'powershell' | 'text';
type FormatLine = Format | `${string}=>${string}`;
/** Each option is the action's input of the same name. */
export interface FillTextOptions {
    readonly variableFiles?: List;
    readonly envVariables?: List;
    readonly secretFiles?: List;
    readonly secrets?: Maps;
    readonly variables?: Maps;
    /** `PATH=VALUE` lines, or an object of paths and literal values. */
    readonly set?: Maps;
    /** Lines as they should read afterwards, such as `'VERSION = "{{v}}"'`. */
    readonly stamp?: List;
    /** `OLD => NEW` lines. */
    readonly replace?: List;
    /** Paths. */
    readonly remove?: List;
    /** Paths, `PATH => NAME`, or lines with placeholders as in `stamp`. */
    readonly get?: List;
    readonly check?: boolean;
    readonly ifPathMissing?: 'error' | 'warn' | 'ignore' | 'create';
    readonly strict?: boolean;
    /** Entries such as `'#{ }#'`. */
    readonly delimiters?: List;
    readonly defaultSeparator?: string;
    readonly ifUnresolved?: 'warn' | 'ignore' | 'empty' | 'error';
    readonly ignoreNames?: List;
    readonly matchNames?: 'auto' | 'exact' | 'any-case';
    readonly emptyAsMissing?: boolean;
    readonly replaceKeys?: boolean;
    readonly expandVariables?: boolean;
    /** A format, and lines such as `'db.env => text'`. For `fillText`, `auto` means `text`. */
    readonly format?: FormatLine | readonly FormatLine[];
    readonly encoding?: string;
    readonly workingDirectory?: string;
    readonly diff?: boolean;
}
export interface FillFilesOptions extends FillTextOptions {
    /** It may be left out if every line stands under a heading. */
    readonly files?: List;
    /** The text of files to write: under a heading for each, or for all of `files`, which are then plain paths. */
    readonly template?: string;
    readonly ifNoFilesFound?: 'error' | 'warn' | 'ignore';
    readonly outputDirectory?: string;
    readonly stripSuffix?: string;
    /** Octal digits, such as `'600'`. */
    readonly fileMode?: string;
    readonly dryRun?: boolean;
    /** Stops the run, with no file changed. */
    readonly signal?: AbortSignal;
}
interface Result<Where> {
    readonly replacedCount: number;
    readonly unresolvedCount: number;
    /** The first 500. */
    readonly unresolved: readonly ({
        readonly name: string;
        readonly line: number;
        readonly column: number;
    } & Where)[];
    /** Each starts with its place, as in `app.json:2:9: …`. */
    readonly warnings: readonly string[];
    /** With the `diff` option: the changed lines before and after, with secrets hidden. */
    readonly diff?: string;
    /** With `get`: the first line's value as text, and all values by name. */
    readonly value?: string;
    readonly values?: Readonly<Record<string, unknown>>;
}
export interface FillTextResult extends Result<unknown> {
    readonly text: string;
}
export interface FillFilesResult extends Result<{
    readonly file: string;
}> {
    readonly changed: boolean;
    /** Sorted, with `/`. In a dry run, the files that would change. */
    readonly changedFiles: readonly string[];
}
export {};

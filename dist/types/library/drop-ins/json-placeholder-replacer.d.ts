interface DelimiterTag {
    readonly begin: string;
    readonly end: string;
}
/** `begin` and `end` are the options of json-placeholder-replacer 1.x: one pair of delimiters. */
interface ReplacerOptions extends Partial<DelimiterTag> {
    readonly delimiterTags?: readonly DelimiterTag[];
    readonly defaultValueSeparator?: string;
    /** Values that count as not set, so that an earlier map or the default applies. */
    readonly nullishValues?: readonly (boolean | number | string | null)[];
}
/** An object, or its JSON text. */
type VariableMap = object | string;
/** Fills the strings of an object, as the class of this name in json-placeholder-replacer 2.1 does. */
export declare class JsonPlaceholderReplacer {
    private readonly syntax;
    private maps;
    constructor(options?: ReplacerOptions);
    /** Adds a map that wins over the earlier ones. */
    addVariableMap(map: VariableMap): this;
    /** Replaces all maps. */
    setVariableMap(...maps: VariableMap[]): this;
    /** Changes the object in place, and returns it. */
    replace(json: object): object;
    /** As `replace`, with only the maps given. */
    replaceWith(json: object, ...maps: VariableMap[]): object;
    private fill;
}
export {};

/** The three tokens of a directive such as `<! color.red !>`, as the class of this name in swapem 1.0 holds them. */
export declare class SwapDirectiveTemplate {
    readonly start: string;
    readonly separator: string;
    readonly end: string;
    constructor(start: string, separator: string, end: string);
    /** Reads `START SEPARATOR END`, such as `<! . !>`. */
    static fromString(template: string): SwapDirectiveTemplate;
}

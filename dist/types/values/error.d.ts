/** Where something is. Lines and columns start at 1, and columns count characters. */
export interface Place {
    readonly file?: string;
    readonly line?: number;
    readonly column?: number;
}
/** An expected failure. Its message gives the cause and a remedy, and never quotes a value. */
export declare class InfillError extends Error {
    readonly place: Place;
    readonly name: string;
    constructor(message: string, place?: Place);
}

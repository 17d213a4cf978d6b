/** The three tokens of a directive such as `<! color.red !>`, as the class of this name in swapem 1.0 holds them. */
export class SwapDirectiveTemplate {
  constructor(
    readonly start: string,
    readonly separator: string,
    readonly end: string,
  ) {
    if ([start, separator, end].some((token) => typeof token !== 'string' || token === '')) {
      throw new TypeError('A template has three tokens, none of them empty: start, separator and end.');
    }
  }

  /** Reads `START SEPARATOR END`, such as `<! . !>`. */
  static fromString(template: string): SwapDirectiveTemplate {
    const [start, separator, end, ...extra] = template.match(/\S+/g) ?? [];
    if (start === undefined || separator === undefined || end === undefined || extra.length > 0) {
      throw new TypeError(
        `The template has too ${end === undefined ? 'few' : 'many'} tokens. ` +
          'Give three with spaces between, start, separator and end, as in "<! . !>".',
      );
    }
    return new SwapDirectiveTemplate(start, separator, end);
  }
}

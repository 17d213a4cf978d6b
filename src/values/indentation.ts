/** Some lines, less the indentation that all but the blank ones share. */
export function withoutIndentation(lines: readonly string[]): string[] {
  const widths = lines.filter((line) => line.trim() !== '').map((line) => line.search(/[^ \t]/));
  const shared = widths.reduce((least, width) => Math.min(least, width), Infinity);
  return lines.map((line) => line.slice(shared));
}

export const FINAL_LINE_BREAK = /\r?\n$/;

export function withLineBreak(text: string, lineBreak: string): string {
  return text.replace(/\r?\n/g, lineBreak);
}

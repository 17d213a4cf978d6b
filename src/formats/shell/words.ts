// What dotenv files share with the shell.

export function escapeInDoubleQuotes(text: string): string {
  return text.replace(/["$`\\]/g, '\\$&');
}

export function readDoubleQuoted(source: string): string {
  return source.replace(/\\(["$`\\])/g, '$1');
}

/** Keeps a value from lengthening the `$NAME` that ends a text, or from making an expansion of a lone `$`. */
export function closeVariable(text: string): string {
  return text.replace(/\\[^]|\$\$|\$([A-Za-z_]\w*)?$/g, (found: string, name?: string) =>
    name !== undefined ? `\${${name}}` : found === '$' ? '\\$' : found,
  );
}

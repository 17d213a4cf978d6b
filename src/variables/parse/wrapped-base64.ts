/**
 * Whether a line that passes for `NAME=` is the padded last line of wrapped base64. `previous` is the value on the
 * line above. An upper-case name before one `=` is taken for a secret that is empty.
 */
export function endsWrappedBase64(line: string, previous: string): boolean {
  const isBase64 = /^[A-Za-z\d+/]+==?$/.test(line) && /^[A-Za-z\d+/]{8,}$/.test(previous);
  return (
    isBase64 &&
    line.length <= previous.length &&
    (previous.length + line.length) % 4 === 0 &&
    !/^[A-Z][A-Z\d]*=$/.test(line)
  );
}

/** Decodes base64 in either alphabet of RFC 4648, with or without padding. White space is ignored. */
export function decodeBase64(text: string): Buffer | undefined {
  const digits = text.replace(/\s+/g, '').replace(/={1,2}$/, '');
  return /[^\w+/-]/.test(digits) || digits.length % 4 === 1 ? undefined : Buffer.from(digits, 'base64');
}

/** The text of bytes that are valid UTF-8. */
export function utf8Text(bytes: Buffer): string | undefined {
  const text = bytes.toString('utf8');
  return !text.includes('\uFFFD') || Buffer.from(text).equals(bytes) ? text : undefined;
}

/** Whether a text is base64 as Kubernetes and property lists want it: the standard alphabet, with padding. */
export function isPaddedBase64(text: string): boolean {
  const digits = text.replace(/[\r\n]/g, '');
  return digits.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(digits.replace(/={1,2}$/, ''));
}

import { setSecret } from '@actions/core';
import { isWorthMasking } from '../report/secret-names.js';

/** The runner masks each line of a mask as well, however short. So a text with such a line is given line by line. */
function masksOf(form: string): string[] {
  const lines = form.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  const worthy = lines.filter(isWorthMasking);
  return [...(worthy.length > 0 && worthy.length === lines.length ? [form] : []), ...worthy.map((line) => line.trim())];
}

export function maskSecrets(forms: Iterable<string>): void {
  for (const mask of new Set([...forms].flatMap(masksOf))) setSecret(mask);
}

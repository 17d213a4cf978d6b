import { appendFileSync } from 'node:fs';

/**
 * Appends to one of the runner's files, if the runner gave it. Returns false if that fails.
 * The toolkit's own writers load crypto and fs/promises, which takes about as long as filling a few files.
 */
export function appendToRunnerFile(variable: 'GITHUB_OUTPUT' | 'GITHUB_STEP_SUMMARY', text: string): boolean {
  const file = process.env[variable];
  try {
    if (file) appendFileSync(file, text);
    return true;
  } catch {
    return false;
  }
}

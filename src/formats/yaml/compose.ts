import type { FileContext } from '../slot.js';

/** Whether a file has one of Compose's own names. Its values are then escaped even without `strict`. */
export function hasComposeName({ name }: FileContext): boolean {
  return /^(?:docker-)?compose(?![a-z])/.test(name);
}

/** Whether Compose reads a file, and so expands `$` in it. */
export function isCompose(file: FileContext): boolean {
  return file.format === 'compose' || hasComposeName(file);
}

/** Whether a text has a map of services at its top, and one of those has an image or a build. */
export function hasComposeShape(text: string): boolean {
  return (
    text.includes('services:') &&
    /^services:[ \t]*\r?\n(?:[ \t]*(?:#.*)?\r?\n){0,50} +[\w.-]+:/m.test(text) &&
    /^ +(?:image|build):/m.test(text)
  );
}

// Values that only refer to another value, which the file's own tool looks up.

import { isMap, type Value } from './value.js';

/** `$(NAME)` in Xcode and MSBuild, or `${name}` in Maven, Android and Terraform. */
export function isVariableReference(value: Value): boolean {
  return typeof value === 'string' && /^\$(?:\([\w.:-]+\)|\{[\w.:-]+\})$/.test(value.trim());
}

/** The Cargo Book, "Workspaces": a key inherits its value with `workspace = true`. */
export function isWorkspaceReference(value: Value): boolean {
  return isMap(value) && value.size === 1 && value.get('workspace') === true;
}

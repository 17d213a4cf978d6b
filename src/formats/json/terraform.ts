// Terraform reads each string of a `.tf.json` file as a template ("JSON Configuration Syntax", "Expression Mapping").

import type { Span } from '../../values/span.js';
import { escapes } from '../escaping.js';
import { defuseTemplates, readDefused } from '../hcl/positions.js';
import type { PathSteps } from '../kubernetes/fields.js';
import { lineageOf, type Outliner } from '../outline.js';
import type { FileContext, Position, Slot } from '../slot.js';
import { secondReader } from '../syntax/second-reader.js';
import { withReader } from '../syntax/with-reader.js';
import { outlineJson } from './outline.js';
import { slotsWithPaths } from './paths.js';

const forTerraform = secondReader('Terraform', defuseTemplates, readDefused);

function positionIn(position: Position, file: FileContext): Position {
  return position.role === 'value' ? forTerraform(position, escapes(file, 'reader')) : position;
}

export function* terraformJson(text: string, placeholders: readonly Span[], file: FileContext): Generator<Slot> {
  for (const { start, end, position, path } of slotsWithPaths(text, placeholders))
    yield { start, end, position: isLiteral(path) ? position : positionIn(position, file) };
}

/** The blocks `variable` and `terraform` take their strings as they are. */
function isLiteral([block]: PathSteps): boolean {
  return block === 'variable' || block === 'terraform';
}

export const outlineTerraformJson: Outliner = (text, placeholders, file) =>
  withReader(outlineJson(text, placeholders, file), (position, node, keys) =>
    isLiteral([...lineageOf(node).map(({ key }) => key), ...keys]) ? position : positionIn(position, file),
  );

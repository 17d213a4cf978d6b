// node scripts/kubernetes-fields.js
// Derives src/formats/kubernetes/api-types.ts from the package kubernetes-types, which is made from the API's schema.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const root = fileURLToPath(new URL('..', import.meta.url));
const types = path.join(root, 'node_modules/kubernetes-types');
export const TABLE = path.join(root, 'src/formats/kubernetes/api-types.ts');

/** The interfaces of all files, by `file#Name`, each with a way to resolve the names that its file uses. */
function readInterfaces() {
  const interfaces = new Map();
  const names = readdirSync(types, { recursive: true }).filter((name) => name.endsWith('.d.ts'));
  for (const name of names.map((each) => each.replaceAll('\\', '/')).sort()) {
    const { statements } = ts.createSourceFile(
      name,
      readFileSync(path.join(types, name), 'utf8'),
      ts.ScriptTarget.Latest,
    );
    const imported = new Map();
    for (const { importClause, moduleSpecifier } of statements.filter(ts.isImportDeclaration)) {
      const file = path.posix.join(path.posix.dirname(name), `${moduleSpecifier.text}.d.ts`);
      for (const element of importClause.namedBindings.elements) imported.set(element.name.text, file);
    }
    const resolve = (typeName) => `${imported.get(typeName) ?? name}#${typeName}`;
    for (const node of statements.filter(ts.isInterfaceDeclaration))
      interfaces.set(resolve(node.name.text), { node, resolve });
  }
  return interfaces;
}

/** A field's type: how many lists or maps it is wrapped in, and the interface inside. None means a string. */
function shapeOf(type, resolve, stars = '') {
  if (type.kind === ts.SyntaxKind.StringKeyword) return { stars };
  if (ts.isArrayTypeNode(type)) return shapeOf(type.elementType, resolve, `${stars}*`);
  if (ts.isTypeLiteralNode(type)) return type.members[0]?.type && shapeOf(type.members[0].type, resolve, `${stars}*`);
  if (!ts.isTypeReferenceNode(type)) return undefined;
  const name = type.typeName.text;
  if (name === 'Array') return shapeOf(type.typeArguments[0], resolve, `${stars}*`);
  // A Quantity is declared as a string too, but the API takes a number for it.
  return /^(?:Micro)?Time$/.test(name) ? { stars } : { stars, target: resolve(name) };
}

/** The lines of the table. `status` is left out, since only the server writes it. */
export function tableLines() {
  const interfaces = readInterfaces();
  const fieldsOf = (id) => {
    const { node, resolve } = interfaces.get(id);
    return node.members.flatMap(({ name, type }) => {
      const shape = name && shapeOf(type, resolve);
      const isWanted =
        shape && (shape.target === undefined || (interfaces.has(shape.target) && name.text !== 'status'));
      return isWanted ? { name: name.text, ...shape } : [];
    });
  };
  const hasStrings = (id, seen = new Set()) =>
    !seen.has(id) &&
    seen.add(id) &&
    fieldsOf(id).some(({ target }) => target === undefined || hasStrings(target, seen));

  const order = [];
  const lineNumber = (id) => (order.includes(id) ? order.indexOf(id) + 1 : order.push(id));
  const spell = (fields) =>
    fields
      .filter(({ target }) => target === undefined || hasStrings(target))
      .map(({ name, stars, target }) => name + stars + (target === undefined ? '' : `>${lineNumber(target)}`))
      .join(' ');
  const kinds = [...interfaces].flatMap(([target, { node }]) => {
    const kind = node.members.find(({ name }) => name?.text === 'kind')?.type.literal?.text;
    return kind === undefined || kind.endsWith('List') ? [] : { name: kind, stars: '', target };
  });
  const lines = [spell(kinds)];
  for (const id of order) lines.push(spell(fieldsOf(id)));
  return lines;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const header = `// Made by scripts/kubernetes-fields.js. Do not edit.

/**
 * The fields of Kubernetes' API that lead to a string. Each line is a type, and line 0 has the kinds. A field is its
 * name, a \`*\` for each list or map around its value, and \`>N\` if that value has the type of line N and is no string.
 */`;
  writeFileSync(TABLE, `${header}\nexport const API_TYPES = \`${tableLines().join('\n')}\`;\n`);
}

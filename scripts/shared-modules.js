// ncc copies a module into every lazy chunk that needs it. This moves each such module to a file of its own kind.
import { parse } from 'acorn';

/** The properties of a chunk's `exports.modules = { … }`, each of which is one module. */
function modulesOf(code) {
  const { body } = parse(code, { ecmaVersion: 'latest' });
  const table = body.find(({ expression }) => expression?.left?.property?.name === 'modules').expression.right;
  return {
    table,
    modules: table.properties.map(({ key, start, end }) => ({ id: key.value, code: code.slice(start, end) })),
  };
}

/**
 * Takes chunks by their file names, and returns them with the files that they now share. Modules that the same chunks
 * need go into one file, so that a chunk still loads nothing that it does not use.
 */
export function withSharedModules(chunks) {
  const parsed = new Map([...chunks].map(([name, code]) => [name, modulesOf(code)]));
  const usersOf = (id) => [...parsed.keys()].filter((name) => parsed.get(name).modules.some((each) => each.id === id));
  const files = new Map();
  for (const [name, { table, modules }] of parsed) {
    const groups = new Map();
    for (const module of modules) {
      const users = usersOf(module.id).join();
      groups.set(users, [...(groups.get(users) ?? []), module]);
    }
    const entries = [...groups].map(([users, group]) => {
      const code = group.map((module) => module.code).join(',\n');
      if (users === name) return code;
      const file = `${Math.min(...group.map(({ id }) => id))}.shared.js`;
      files.set(file, `"use strict";\nmodule.exports = {\n${code}\n};\n`);
      return `...require("./${file}")`;
    });
    const code = chunks.get(name);
    files.set(name, `${code.slice(0, table.start)}{\n${entries.join(',\n')}\n}${code.slice(table.end)}`);
  }
  return files;
}

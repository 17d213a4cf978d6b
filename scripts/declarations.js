import path from 'node:path';
import ts from 'typescript';

/** The library's type declarations, by their path under src/: its entry's, and those that they import. */
export function declarations(root) {
  const source = path.join(root, 'src');
  const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram([path.join(source, 'library/index.ts')], {
    ...options,
    declaration: true,
    removeComments: false,
    emitDeclarationOnly: true,
    newLine: ts.NewLineKind.LineFeed,
  });
  const emitted = new Map();
  program.emit(undefined, (file, text) => emitted.set(path.relative(source, file).replaceAll('\\', '/'), text));

  const reached = new Set(['library/index.d.ts']);
  for (const name of reached) {
    for (const [, relative] of emitted.get(name).matchAll(/from '(\..*)\.js'/g)) {
      reached.add(path.posix.join(path.posix.dirname(name), `${relative}.d.ts`));
    }
  }
  return [...reached].map((name) => [name, emitted.get(name)]);
}

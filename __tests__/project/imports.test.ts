import path from 'node:path';
import { contents, ROOT } from '../support/workspace.js';

test('no imports in src/ form a circle, not even those of types', () => {
  const sources = contents(path.join(ROOT, 'src'));
  const importsOf = (name) =>
    [...sources[name].matchAll(/ from '(\..*)\.js';/g)].map(([, to]) => path.posix.join(name, '..', `${to}.ts`));
  const cleared = new Set();
  const circles = [];
  const visit = (name, way) => {
    if (way.includes(name)) return circles.push([...way.slice(way.indexOf(name)), name].join(' > '));
    if (!cleared.has(name)) for (const next of importsOf(name)) visit(next, [...way, name]);
    return cleared.add(name);
  };
  visit('index.ts', []);
  expect(circles).toEqual([]);
  expect([...cleared].sort()).toEqual(
    Object.keys(sources)
      .filter((name) => !name.endsWith('unused-toolkit.ts'))
      .sort(),
  );
});

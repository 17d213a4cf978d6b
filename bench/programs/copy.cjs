// A floor: copies each file of the current folder's tree, and looks at none.
const { copyFileSync, mkdirSync, readdirSync } = require('node:fs');

function copy(from, to) {
  mkdirSync(to);
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    (entry.isDirectory() ? copy : copyFileSync)(`${from}/${entry.name}`, `${to}/${entry.name}`);
  }
}

copy('.', process.argv[2]);

require('../engine/index.js').action();

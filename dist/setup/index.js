require('../engine/index.js').setUp(require.resolve('../cli/index.js'));

module.exports = require('../engine/index.js').library;

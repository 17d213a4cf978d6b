"use strict";

exports.id = 367;

exports.ids = [ 367 ];

exports.modules = {
...require("./2028.shared.js"),
...require("./9298.shared.js"),
...require("./4575.shared.js"),
...require("./2108.shared.js")
};

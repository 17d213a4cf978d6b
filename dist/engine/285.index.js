"use strict";

exports.id = 285;

exports.ids = [ 285 ];

exports.modules = {
...require("./2285.shared.js"),
...require("./5606.shared.js"),
...require("./1753.shared.js"),
...require("./3902.shared.js")
};

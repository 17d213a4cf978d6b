"use strict";

exports.id = 929;

exports.ids = [ 929 ];

exports.modules = {
...require("./929.shared.js"),
...require("./8336.shared.js")
};

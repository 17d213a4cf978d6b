"use strict";

exports.id = 126;

exports.ids = [ 126 ];

exports.modules = {
...require("./5606.shared.js"),
...require("./126.shared.js"),
...require("./6930.shared.js"),
...require("./3902.shared.js")
};

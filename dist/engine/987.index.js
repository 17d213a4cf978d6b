"use strict";

exports.id = 987;

exports.ids = [ 987 ];

exports.modules = {
...require("./4511.shared.js"),
...require("./5606.shared.js"),
...require("./6930.shared.js"),
...require("./3902.shared.js")
};

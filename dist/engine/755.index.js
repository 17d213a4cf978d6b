"use strict";

exports.id = 755;

exports.ids = [ 755, 987 ];

exports.modules = {
...require("./9755.shared.js"),
...require("./4511.shared.js"),
...require("./5606.shared.js"),
...require("./6930.shared.js"),
...require("./3902.shared.js")
};

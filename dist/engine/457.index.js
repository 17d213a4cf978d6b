"use strict";

exports.id = 457;

exports.ids = [ 457 ];

exports.modules = {
...require("./3363.shared.js"),
...require("./5606.shared.js"),
...require("./8336.shared.js"),
...require("./6930.shared.js"),
...require("./3902.shared.js")
};

"use strict";

exports.id = 858;

exports.ids = [ 858 ];

exports.modules = {
...require("./4858.shared.js"),
...require("./2028.shared.js"),
...require("./9298.shared.js")
};

"use strict";

exports.id = 130;

exports.ids = [ 130 ];

exports.modules = {
...require("./4712.shared.js"),
...require("./2130.shared.js")
};

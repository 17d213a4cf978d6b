"use strict";

exports.id = 755;

exports.ids = [ 755 ];

exports.modules = {
...require("./9755.shared.js")
};

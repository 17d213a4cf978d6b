"use strict";

exports.id = 485;

exports.ids = [ 485 ];

exports.modules = {
...require("./4485.shared.js")
};

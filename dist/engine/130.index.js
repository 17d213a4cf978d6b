"use strict";

exports.id = 130;

exports.ids = [ 130 ];

exports.modules = {
 ...require("./2130.shared.js")
};

"use strict";

exports.id = 407;

exports.ids = [ 407, 495 ];

exports.modules = {
 ...require("./5606.shared.js"),
 ...require("./3902.shared.js"),
 ...require("./8407.shared.js"),
 ...require("./185.shared.js")
};

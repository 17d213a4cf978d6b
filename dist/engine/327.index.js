"use strict";

exports.id = 327;

exports.ids = [ 327, 495 ];

exports.modules = {
...require("./5606.shared.js"),
...require("./1753.shared.js"),
...require("./3902.shared.js"),
...require("./6708.shared.js"),
...require("./185.shared.js")
};

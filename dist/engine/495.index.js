"use strict";

exports.id = 495;

exports.ids = [ 495 ];

exports.modules = {
...require("./185.shared.js")
};

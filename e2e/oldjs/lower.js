// node lower.js IN OUT: takes a bundle to ES5 as docs/js-api.md says.
import { writeFileSync } from "node:fs";
import { transformFileSync } from "@babel/core";

const [input, output] = process.argv.slice(2);
const presets = [["@babel/preset-env", { targets: { chrome: "38" } }]];
writeFileSync(output, transformFileSync(input, { presets, sourceType: "script", compact: true }).code);

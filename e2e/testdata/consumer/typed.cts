import shim = require("@test/shim");
import lazy = require("@test/shim/lazy");

const undo: () => void = shim.install();
// @ts-expect-error the name must be a string
shim.getAndApplyExtension(document.createElement("canvas").getContext("webgl")!, 1);
void lazy.ready().then(undo);

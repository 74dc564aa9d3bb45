import { ready } from "@test/shim/lazy";
import { drawGreen } from "./draw.js";

window.outcome = ready().then((shim) => ({ loaded: !!shim, pixel: drawGreen("webgl2") }));

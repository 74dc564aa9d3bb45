import "@test/shim/auto";
import { drawGreen } from "./draw.js";

window.outcome = { pixel: drawGreen("webgl2") };

import { drawGreen } from "./draw.js";

export const pixelOnLoad = drawGreen("webgl2");

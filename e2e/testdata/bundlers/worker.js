import { drawGreen } from "./draw.js";

self.onmessage = (event) => postMessage(drawGreen(event.data));

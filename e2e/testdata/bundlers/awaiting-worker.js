import { drawGreen } from "./draw.js";

const { data } = await new Promise((resolve) => (self.onmessage = resolve));
postMessage(drawGreen(data));

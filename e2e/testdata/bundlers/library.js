export { pixelOnLoad } from "./early.js";

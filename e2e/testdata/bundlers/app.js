// What each bundler builds. It draws as its modules load, and listens for events that come early.
import { drawGreen } from "./draw.js";
import { pixelOnLoad } from "./early.js";

export function run(worker) {
  const events = [];
  document.addEventListener("DOMContentLoaded", () => events.push("DOMContentLoaded"));
  window.addEventListener("load", () => events.push("load"));
  const loaded = new Promise((resolve) => (window.onload = resolve));
  worker.postMessage("webgl2");
  const answer = new Promise((resolve) => (worker.onmessage = (event) => resolve(event.data)));
  Promise.all([answer, loaded]).then(([inWorker]) =>
    window.report({ onLoad: pixelOnLoad, webgl1: drawGreen("webgl"), inWorker, events: events.join(" "), systemJS: !!self.System }),
  );
}

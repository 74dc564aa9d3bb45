// What lazy_test.go calls in the page.
import { drawGreen } from "../consumer/draw.js";

export async function draw(type, globalName) {
  const loader = self[globalName];
  const [shim, again] = await Promise.all([loader.ready(), loader.ready()]);
  if (shim !== again) throw Error("two calls of ready() gave different results");
  if (self[globalName] !== loader || (shim && !(shim.install && loader.install))) {
    throw Error("the global lost ready(), or did not gain the shim's exports");
  }
  return { loaded: !!shim, pixel: drawGreen(type) };
}

export function drawInWorker() {
  return new Promise((resolve, reject) => {
    const worker = new Worker("/lazy/worker.js");
    worker.addEventListener("message", (event) => resolve(event.data));
    worker.addEventListener("error", (event) => reject(Error(event.message)));
  });
}

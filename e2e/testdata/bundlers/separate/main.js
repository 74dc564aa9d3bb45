// For bundlers that take a worker as an entry of its own.
import { run } from "../app.js";

run(new Worker("worker.js", { type: document.querySelector("script[type=module]") ? "module" : "classic" }));

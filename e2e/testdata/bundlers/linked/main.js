// For bundlers that follow a worker's address.
import { run } from "../app.js";

run(new Worker(new URL("../worker.js", import.meta.url), { type: "module" }));

import { run } from "../app.js";
import InlineWorker from "../worker.js?worker&inline";

run(new InlineWorker());

import type { Configuration } from "webpack";
import webglshim = require("webglshim/webpack");

export const config: Configuration = { plugins: [webglshim({ exclude: ["queries"] })] };

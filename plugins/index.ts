// The released package exports each of these under its name.
export { esbuild } from "./esbuild";
export { rollup } from "./rollup";
export { vite } from "./vite";
export { webpack } from "./webpack";

import type { BuildOptions } from "esbuild";
import type { RollupOptions } from "rollup";
import type { UserConfig } from "vite";
import esbuild from "webglshim/esbuild";
import rollup from "webglshim/rollup";
import vite, { type Options } from "webglshim/vite";

const options: Options = { lazy: false, install: { quiet: true } };
export const configs: [UserConfig, RollupOptions, BuildOptions] = [
  { plugins: [vite(options)] },
  { plugins: [rollup()] },
  // @ts-expect-error there is no such option
  { plugins: [esbuild({ eager: true })] },
];

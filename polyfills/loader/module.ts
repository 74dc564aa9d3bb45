// The npm package's /lazy. The app's bundler turns the import into a chunk of its own.
import type { InstallOptions } from "../core/options";
import { type Shim, installIfNeeded } from "./ready";

export function ready(options?: InstallOptions): Promise<Shim | null> {
  return installIfNeeded(() => import("../api/index"), options);
}

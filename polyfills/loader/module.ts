// The npm package's /lazy. The app's bundler turns each import into a chunk of its own.
import type { InstallOptions } from "../core/options";
import { HostKind } from "./probe";
import { type Shim, installIfNeeded } from "./ready";

/** The paths of the shim's parts, which the generator fills in. */
declare const ON_WEBGL1: string, ON_WEBGL2: string;

export function ready(options?: InstallOptions): Promise<Shim | null> {
  return installIfNeeded(
    (host) => (host == HostKind.WebGL1 ? import(ON_WEBGL1) : import(ON_WEBGL2)),
    options,
  );
}

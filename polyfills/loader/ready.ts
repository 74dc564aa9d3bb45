import type * as api from "../api/index";
import type { InstallOptions } from "../core/options";
import { type HostKind, hostInNeed } from "./probe";

export type Shim = typeof api;

let outcome: Promise<Shim | null> | null;

/** Loads and installs the shim once, if the host needs it. After a failure, the next call tries again. */
export function installIfNeeded(
  load: (host: HostKind) => Promise<Shim>,
  options?: InstallOptions,
): Promise<Shim | null> {
  return (outcome ||= new Promise<Shim | null>((resolve) => {
    const host = hostInNeed();
    resolve(host == null ? null : load(host));
  }).then(
    (shim) => {
      shim?.install(options);
      return shim;
    },
    (error: unknown) => {
      outcome = null;
      throw error;
    },
  ));
}

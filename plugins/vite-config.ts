import type { Plugin as RollupPlugin } from "rollup";
import type { Plugin, ResolvedConfig } from "vite";
import type { Log } from "./generate";

/** Vite takes Rollup's hooks, though since version 8 it types them as Rolldown's. */
export function asVite(hooks: Partial<RollupPlugin>): Partial<Plugin> {
  return hooks as Partial<Plugin>;
}

export function logOf(config: ResolvedConfig): Log {
  return {
    info: (message) => config.logger.info(`webglshim: ${message}`),
    warn: (message) => config.logger.warn(`webglshim: ${message}`),
  };
}

export function hasLegacyPlugin(config: ResolvedConfig): boolean {
  return config.plugins.some((plugin) => plugin.name.startsWith("vite:legacy"));
}

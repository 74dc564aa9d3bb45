/** The options of every bundler's plug-in. */
export interface Options {
  /** Whether only hosts that need the shim fetch it. The default is true. */
  lazy?: boolean;
  /** IDs of features to add to those that the scan finds. */
  features?: string[];
  /** IDs of features to leave out, with those that depend on them. */
  exclude?: string[];
  /** Files and folders to scan as well: WebGL code and shaders that the bundler does not see. */
  scan?: string[];
  /** Modules, imports and hosts that the scan passes over. */
  ignore?: string[];
  /** Fails the build if the app uses something that is refused or left out. */
  strict?: boolean;
  /** Refusals that `strict` accepts. */
  allow?: string[];
  /** Passed to the shim's `install`. */
  install?: { quiet?: boolean; loopCap?: number };
}

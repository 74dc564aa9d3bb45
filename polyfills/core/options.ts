import { pageWideList } from "./page-wide";
import type { ReportEvent } from "./report";

/** templates/bundle/webglshim.d.ts.tmpl documents these. */
export interface ReportOptions {
  onReport?: (event: ReportEvent) => void;
  quiet?: boolean;
}

export interface ViewOptions extends ReportOptions {
  /** The most iterations of a loop that GLSL ES 100 cannot express as it is. */
  loopCap?: number;
  multisampling?: "auto" | "samples" | "filter" | "none";
  /** Internal: the view is the only way to its host. */
  exclusive?: boolean;
}

export interface InstallOptions extends ViewOptions {
  allowView?: (canvas: object, type: string) => boolean;
}

/** The options of each call of `install` that has not been undone, the earliest first. */
export function activeInstalls(): InstallOptions[] {
  return pageWideList("installs");
}

/** Each option comes from `own`, or else from the latest `install` that gave it. */
export function withInstalledOptions(own?: InstallOptions): InstallOptions {
  return Object.assign({}, ...activeInstalls(), own) as InstallOptions;
}

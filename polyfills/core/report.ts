import type { FeatureId } from "../generated/build";
import { type Context, isWebGL2 } from "./context";
import { pageWide } from "./page-wide";

/** A use of something that the shim could not do exactly. */
export interface Shortfall {
  feature: string;
  detail: string;
}

export interface Report {
  hostVersion: 1 | 2;
  approximated: Shortfall[];
  refused: Shortfall[];
}

/** For the bundles without a view, which have no bytes to spare for `pageWide`. */
const ownRecords = new WeakMap<Context, Report>();

/** Bounds a record whose details name the app's objects. */
const MAX_SHORTFALLS = 200;

export function emptyReport(gl: Context): Report {
  return { hostVersion: isWebGL2(gl) ? 2 : 1, approximated: [], refused: [] };
}

function recordOf(gl: Context): Report {
  const records = BUILD.webgl1View || BUILD.webgl2View ? pageWide<Report>("reports") : ownRecords;
  if (!records.has(gl)) records.set(gl, emptyReport(gl));
  return records.get(gl)!;
}

/** A view shares its host's record. */
export function shareReport(view: Context, host: Context): void {
  pageWide("reports").set(view, recordOf(host));
}

function addOnce(list: Shortfall[], feature: string, detail: string): boolean {
  for (let i = 0; i < list.length; i++) {
    if (list[i].detail == detail && list[i].feature == feature) return false;
  }
  return list.length < MAX_SHORTFALLS && list.push({ feature, detail }) > 0;
}

/** Notes that something worked with a stated difference. */
export function approximated(gl: Context, feature: FeatureId, detail: string): void {
  addOnce(recordOf(gl).approximated, feature, detail);
}

/** Notes a refusal and tells the console, once. `detail` gives the cause and what to do. */
export function refused(gl: Context, feature: FeatureId, detail: string): void {
  if (addOnce(recordOf(gl).refused, feature, detail)) warn(feature, detail);
}

export function warn(feature: string, detail: string): void {
  console.warn(`webglshim: ${feature}: ${detail}`);
}

/** The detail for a refusal whose feature is not in the bundle. */
export const LEFT_OUT = "not in this bundle; add it to --features";

export function copyOfReport(gl: Context): Report {
  return JSON.parse(JSON.stringify(recordOf(gl))) as Report;
}

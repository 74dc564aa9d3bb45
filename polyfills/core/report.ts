// What the shim could not do exactly on a context, and who is told.
//
//   refused        nothing was done          report.refused                       one console line
//   degraded       the picture may differ    report.approximated, changesPixels   one console line
//   approximated   no pixel can differ       report.approximated                  silent

import type { FeatureId } from "../generated/build";
import { type Context, isWebGL2 } from "./context";
import { type ReportOptions, withInstalledOptions } from "./options";
import { pageWide } from "./page-wide";

/** A use of something that the shim could not do exactly. */
export interface Shortfall {
  feature: string;
  detail: string;
  /** Only on approximations. Earlier releases, which share the record, do not set it. */
  changesPixels?: boolean;
}

export interface Report {
  hostVersion: 1 | 2;
  approximated: Shortfall[];
  refused: Shortfall[];
}

export interface ReportEvent extends Shortfall {
  kind: "approximated" | "refused";
}

/** Bounds a record whose details name the app's objects. */
const MAX_SHORTFALLS = 200;

/** The detail for a refusal whose feature is not in the bundle. */
export const LEFT_OUT = "not in this bundle; add it to --features";

function recordOf(gl: Context): Report {
  const records = pageWide<Report>("reports");
  if (!records.has(gl)) records.set(gl, { hostVersion: isWebGL2(gl) ? 2 : 1, approximated: [], refused: [] });
  return records.get(gl)!;
}

/** A view shares its host's record. */
export function shareReport(view: Context, host: Context): void {
  pageWide("reports").set(view, recordOf(host));
}

/** The context keeps these options, even once the `install` that gave them is undone. */
export function keepReportOptions(gl: Context, options: ReportOptions): void {
  const kept = pageWide<ReportOptions>("reportOptions");
  kept.set(recordOf(gl), Object.assign({}, kept.get(recordOf(gl)), options));
}

function optionsOf(gl?: Context): ReportOptions {
  return withInstalledOptions(gl && pageWide<ReportOptions>("reportOptions").get(recordOf(gl)));
}

export function print(feature: string, detail: string): void {
  console.warn(`webglshim: ${feature}: ${detail}`);
}

/** Prints a line, unless the app has asked for quiet. */
export function warn(feature: string, detail: string, gl?: Context): void {
  if (!optionsOf(gl).quiet) print(feature, detail);
}

/** Tells the app's listener and, unless no pixel can change, the console. */
export function announce(event: ReportEvent, gl?: Context): void {
  const { kind, feature, detail, changesPixels } = event;
  if (changesPixels) warn(feature, kind == "refused" ? detail : `${kind}: ${detail}`, gl);
  try {
    optionsOf(gl).onReport?.(event);
  } catch (error) {
    // The call that is being emulated has to finish, and put the host's state back.
    console.error(error);
  }
}

/** Draws call this, so it allocates nothing for what is on record already. */
function note(
  gl: Context,
  kind: ReportEvent["kind"],
  feature: FeatureId,
  detail: string,
  changesPixels: boolean,
): void {
  const list = recordOf(gl)[kind];
  for (let i = 0; i < list.length; i++) {
    if (list[i].detail != detail || list[i].feature != feature) continue;
    // A difference that was harmless so far is noted anew once it can change pixels.
    if (!changesPixels || list[i].changesPixels !== false) return;
    list.splice(i--, 1);
  }
  if (list.length >= MAX_SHORTFALLS) return;
  list.push(kind == "refused" ? { feature, detail } : { feature, detail, changesPixels });
  announce({ kind, feature, detail, changesPixels }, gl);
}

/** Notes that a call did nothing. `detail` gives the cause and what to do. */
export function refused(gl: Context, feature: FeatureId, detail: string): void {
  note(gl, "refused", feature, detail, true);
}

/**
 * Notes that the picture is plausible but may differ. Call it when the app really meets the
 * difference. `detail` says what differs, and what the user of an engine can do about it.
 */
export function degraded(gl: Context, feature: FeatureId, detail: string): void {
  note(gl, "approximated", feature, detail, true);
}

/** Notes a difference that cannot change a pixel. */
export function approximated(gl: Context, feature: FeatureId, detail: string): void {
  note(gl, "approximated", feature, detail, false);
}

export function copyOfReport(gl: Context): Report {
  const copy = JSON.parse(JSON.stringify(recordOf(gl))) as Report;
  // What an earlier release noted is not known to be harmless.
  for (const entry of copy.approximated) entry.changesPixels ??= true;
  return copy;
}

import { LEFT_OUT, announce } from "../core/report";

/** Stands in for an export whose feature the bundle lacks. */
export function leftOut(feature: string): null {
  announce({ kind: "refused", feature, detail: LEFT_OUT, changesPixels: true });
  return null;
}

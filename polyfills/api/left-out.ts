import { LEFT_OUT, warn } from "../core/report";

/** Stands in for an export whose feature the bundle lacks. */
export function leftOut(feature: string): null {
  warn(feature, LEFT_OUT);
  return null;
}

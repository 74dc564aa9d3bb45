import type { Context } from "../core/context";
import { type Report, copyOfReport, emptyReport } from "../core/report";

export function report(gl: Context): Report {
  return BUILD.webgl1View || BUILD.webgl2View || BUILD.extensionPolyfills
    ? copyOfReport(gl)
    : emptyReport(gl);
}

import { LEFT_OUT, announce, print } from "../core/report";

/** Stands in for an export whose feature the bundle lacks. */
export function leftOut(feature: string): null {
  if (BUILD.extensionPolyfills || BUILD.webgl1View || BUILD.webgl2View) {
    announce({ kind: "refused", feature, detail: LEFT_OUT, changesPixels: true });
  } else {
    // Such a bundle has nothing to install, and so takes no options.
    print(feature, LEFT_OUT);
  }
  return null;
}

// Wakes what a page would draw only once it is scrolled into view.

import { findFrames } from "./elements";

const FAR = "100000px";

/** An observer of the viewport sees the whole page as within it. */
export function widenIntersections(): void {
  self.IntersectionObserver = class extends IntersectionObserver {
    constructor(callback: IntersectionObserverCallback, options?: IntersectionObserverInit) {
      super(callback, options?.root ? options : { ...options, rootMargin: FAR });
    }
  };
}

export function loadLazyFrames(): Promise<unknown> {
  const isWaiting = (frame: HTMLIFrameElement): boolean =>
    frame.loading === "lazy" && frame.src.startsWith("http") && frame.contentDocument?.URL === "about:blank";
  const load = (frame: HTMLIFrameElement): Promise<unknown> =>
    new Promise((resolve) => {
      frame.addEventListener("load", resolve);
      frame.loading = "eager";
    });
  return Promise.all(findFrames().filter(isWaiting).map(load));
}

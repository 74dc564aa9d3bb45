declare const importScripts: (url: string) => void;

/** Runs a classic script, in a page or a classic worker. The page's policy for `loader` holds for what it loads. */
export function runScript(
  src: string,
  loader: HTMLScriptElement | null,
  integrity: string,
): Promise<unknown> {
  return new Promise((done, fail) => {
    if (typeof document != "object") return done(importScripts(src));
    const script = document.createElement("script");
    if (loader) {
      script.nonce = loader.nonce;
      script.crossOrigin = loader.crossOrigin;
      script.integrity = loader.integrity && integrity;
    }
    script.src = src;
    script.onload = done;
    script.onerror = fail;
    document.head.appendChild(script);
  });
}

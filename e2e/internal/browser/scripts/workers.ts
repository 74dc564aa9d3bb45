// Makes every worker run the preloaded scripts before its own.

declare const SETTINGS: { preload: string };

// Workers get this function as text, for the workers that they start: it must use nothing around it.
function preloadInWorkers(preload: string): void {
  const scope = self as unknown as Record<string, typeof Worker | undefined>;
  const toUrl = (source: string): string =>
    URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  let preloadUrl: string | undefined;

  function redirect(script: string | URL, isModule: boolean): string {
    if (!preloadUrl) {
      const source = JSON.stringify(preload);
      // An indirect eval keeps top-level variables global in a module worker too.
      preloadUrl = toUrl(`(0, eval)(${source}); (${preloadInWorkers})(${source});`);
    }
    const url = new URL(String(script), typeof document === "object" ? document.baseURI : location.href);
    if (/^https?:$/.test(url.protocol)) {
      // The server answers with a starter at the same path, so relative URLs keep their meaning.
      const query = `webglshim-${isModule ? "module" : "classic"}=${encodeURIComponent(preloadUrl)}`;
      url.search += (url.search ? "&" : "") + query;
      return url.href;
    }
    // The page may revoke a blob's URL as soon as the constructor returns.
    const request = new XMLHttpRequest();
    request.open("GET", url.href, false);
    request.send();
    const [first, second] = [preloadUrl, toUrl(request.responseText)].map((each) => JSON.stringify(each));
    return toUrl(isModule ? `import ${first}; import ${second};` : `importScripts(${first}, ${second});`);
  }

  for (const className of ["Worker", "SharedWorker"]) {
    const Native = scope[className];
    if (!Native) continue;
    scope[className] = class extends Native {
      constructor(script: string | URL, options?: WorkerOptions) {
        super(redirect(script, !!options && options.type === "module"), options);
      }
    };
  }
}

preloadInWorkers(SETTINGS.preload);

export {};

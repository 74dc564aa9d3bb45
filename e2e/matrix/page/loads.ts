// Follows what a document or a worker is waiting for, so that frames can wait for it too.

type Method = (this: unknown, ...parts: unknown[]) => unknown;
type Owner = Record<string, Method | undefined> | undefined;

let pending = 0;
let changed = false;

export function noteActivity(): void {
  changed = true;
}

/** Whether something is loading, or began or ended since the last call. */
export function takeActivity(): boolean {
  const active = changed || pending > 0;
  changed = false;
  return active;
}

/** Counts a load until the returned function is first called. */
function begin(): () => void {
  let open = true;
  pending++;
  return () => {
    if (open) pending--;
    open = false;
    changed = true;
  };
}

function followPromises(owner: Owner, names: string[]): void {
  for (const name of names) {
    const original = owner?.[name];
    if (!original) continue;
    owner[name] = function (...parts) {
      const result = original.apply(this, parts) as Promise<unknown>;
      const end = begin();
      // The page gets a derived promise, so that a rejection which it ignores is still reported.
      return result.then(
        (value) => (end(), value),
        (error) => (end(), Promise.reject(error)),
      );
    };
  }
}

export function followLoads(): void {
  const scope = self as unknown as Record<string, { prototype: Owner } | undefined>;
  followPromises(scope as unknown as Owner, ["fetch", "createImageBitmap"]);
  followPromises(scope.Response?.prototype, ["arrayBuffer", "blob", "bytes", "json", "text"]);
  followPromises(scope.Blob?.prototype, ["arrayBuffer", "bytes", "text"]);
  followPromises(scope.ReadableStreamDefaultReader?.prototype, ["read"]);
  followPromises(scope.HTMLImageElement?.prototype, ["decode"]);
  followPromises(scope.WebAssembly as Owner, [
    "compile",
    "compileStreaming",
    "instantiate",
    "instantiateStreaming",
  ]);

  const send = XMLHttpRequest.prototype.send;
  XMLHttpRequest.prototype.send = function (body) {
    send.call(this, body);
    if (this.readyState !== XMLHttpRequest.DONE) this.addEventListener("loadend", begin());
  };

  if (typeof document === "object") followImages();
  // Modules, scripts and fonts show only once they have arrived.
  new PerformanceObserver(noteActivity).observe({ type: "resource" });
}

function followImages(): void {
  const source = Object.getOwnPropertyDescriptor(HTMLImageElement.prototype, "src")!;
  Object.defineProperty(HTMLImageElement.prototype, "src", {
    ...source,
    set(this: HTMLImageElement, url: string) {
      source.set!.call(this, url);
      noteActivity();
      if (this.complete || this.loading === "lazy") return;
      const end = begin();
      this.addEventListener("load", end);
      this.addEventListener("error", end);
    },
  });
}

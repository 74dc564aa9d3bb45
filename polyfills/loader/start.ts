// What the bundler plug-ins put in front of an app's entry.
import { pageWideList } from "../core/page-wide";
import { keepMissedEvents } from "./missed-events";
import { hostInNeed } from "./probe";
import { runScript } from "./run-script";

/** A script that installs the shim: its address, from that of the entry, or a function that imports it. */
type Part = string | (() => Promise<unknown>);

/** A promise, or nothing if the work is done already. */
type Work = Promise<unknown> | void;

declare const importScripts: (url: string) => void;

/** Runs the app at once on a host that needs no shim, and else after the part for that kind of host. */
export default function start(parts: Part[], app: () => Work): void {
  const entry = typeof document == "object" ? (document.currentScript as HTMLScriptElement | null) : null;
  const installAndRun = (): Work => {
    const host = hostInNeed();
    const loading = host == null ? undefined : load(parts[host], entry);
    return loading ? loading.then(app) : app();
  };

  // A page's entries keep their order, and the first to wait keeps the events for all.
  const waiting = pageWideList<() => Work>("waitingEntries");
  if (waiting.length) return void waiting.push(installAndRun);
  const work = installAndRun();
  if (!work) return;
  waiting.push(() => work);
  void runInTurn(waiting).then(keepMissedEvents());
}

function runInTurn(waiting: Array<() => Work>): Promise<void> {
  return Promise.resolve()
    .then(waiting[0])
    .catch(reportUncaught)
    .then(() => {
      waiting.shift();
      return waiting.length ? runInTurn(waiting) : undefined;
    });
}

/** Never fails: without the shim, the app can still say that it lacks WebGL. */
function load(part: Part, entry: HTMLScriptElement | null): Work {
  const complain = (cause: unknown): void => console.error("webglshim: cannot load the shim", part, cause);
  if (typeof part != "string") return part().catch(complain);
  if (typeof document == "object") {
    return runScript(new URL(part, entry?.src || document.baseURI).href, entry, "").catch(complain);
  }
  try {
    importScripts(part);
  } catch (cause) {
    complain(cause);
  }
}

/** The page's `error` listeners hear of it, as they would have without the wait. */
function reportUncaught(error: unknown): void {
  setTimeout(() => {
    throw error;
  });
}

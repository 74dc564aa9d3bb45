// Stands in for the Khronos suite's runner. A page reports to `parent.webglTestHarness`, and the
// top window is its own parent.

declare const SETTINGS: { maxMessages: number };

interface Tally {
  passed: number;
  failed: number;
  messages: string[];
}

// A page that threw will often never finish. It gets this long, when idle, to report again.
const STALL_MS = 3000;

function createHarness(): object {
  const path = location.pathname;
  const tally: Tally = { passed: 0, failed: 0, messages: [] };
  const uncaught: string[] = [];
  let finish: (result: Tally) => void;
  let stallTimer: number | undefined;

  function fail(message: string): void {
    if (tally.failed++ < SETTINGS.maxMessages) tally.messages.push(message);
  }

  function finishIfStalled(): void {
    if (stallTimer !== undefined) return;
    let checks = -1;
    let idleTicks = 0;
    // Counting ticks, not time, keeps a busy page or machine from looking stalled.
    stallTimer = setInterval(() => {
      idleTicks = checks === tally.passed + tally.failed ? idleTicks + 1 : 0;
      checks = tally.passed + tally.failed;
      if (idleTicks < 10) return;
      clearInterval(stallTimer);
      fail(`the page stopped after an uncaught ${uncaught[0]}`);
      finish(tally);
    }, STALL_MS / 10);
  }

  function noteUncaught(error: unknown): void {
    uncaught.push(String(error));
    finishIfStalled();
  }
  addEventListener("error", (event) => noteUncaught(event.error ?? event.message));
  addEventListener("unhandledrejection", (event) => noteUncaught(event.reason));

  return {
    tally,
    finished: new Promise<Tally>((resolve) => (finish = resolve)),
    // The suite's own runner does not hear a page's iframes either.
    reportResults(from: string, success: boolean, message: unknown, skipped?: boolean): void {
      if (from !== path || skipped) return;
      if (success) tally.passed++;
      else fail(String(message));
    },
    notifyFinished(from: string): void {
      if (from === path) finish(tally);
    },
  };
}

/** The suite copies each failure to the console, where thousands of them would bury all else. */
function muteCopies(): void {
  const log = console.log;
  console.log = (...parts: unknown[]): void => {
    if (!/^(\[buffered\]|FAIL) /.test(String(parts[0]))) log.apply(console, parts);
  };
}

if (typeof window === "object" && window === top) {
  Object.assign(window, { webglTestHarness: createHarness() });
  muteCopies();
}

export {};

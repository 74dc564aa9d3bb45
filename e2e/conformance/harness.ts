// Stands in for the Khronos suite's runner: it opens a page in an iframe, which costs far less than
// navigating the tab, and the page reports to `parent.webglTestHarness`.

declare const SETTINGS: { maxMessages: number };

interface Tally {
  passed: number;
  failed: number;
  /** The dEQP cases that passed a check, and did not then give up as unsupported. */
  cases: number;
  messages: string[];
}

// A page that threw will often never finish. It is given up after this many ticks with no report.
// Counting ticks, not time, keeps a busy page or machine from looking stalled.
const STALL_TICKS = 10;
const TICK_MS = 300;

/** What the suite's own scripts keep in a page. Only dEQP names its cases. */
type SuitePage = Window & { _currentTestName?: string };

/** dEQP tells the harness nothing when it gives a case up. It only writes a warning into the page. */
function unsupportedCases(page: SuitePage): string[] {
  return Array.from(page.document.querySelectorAll(".warn"))
    .map((label) => /^WARNING (\S+): .*support/i.exec(label.parentElement!.textContent)?.[1])
    .filter((name) => name !== undefined);
}

class Harness {
  tally!: Tally;
  private page!: SuitePage;
  private lastCase: string | undefined;
  private readonly checkedCases = new Set<string>();
  private finish!: () => void;
  private stallTimer: number | undefined;

  run(url: string): Promise<Tally> {
    const frame = Object.assign(document.createElement("iframe"), { src: url, width: "800", height: "600" });
    this.lastCase = undefined;
    this.checkedCases.clear();
    this.tally = { passed: 0, failed: 0, cases: 0, messages: [] };
    return new Promise((resolve) => {
      this.finish = () => {
        this.finish = () => {};
        // Not at once: the page's script is still running.
        setTimeout(() => {
          clearInterval(this.stallTimer);
          this.stallTimer = undefined;
          if (this.checkedCases.size > 0) this.countCases();
          frame.remove();
          resolve(this.tally);
        });
      };
      document.body.appendChild(frame);
      this.page = frame.contentWindow!;
    });
  }

  private countCases(): void {
    for (const name of unsupportedCases(this.page)) this.checkedCases.delete(name);
    this.tally.cases = this.checkedCases.size;
  }

  reportResults(_path: string, success: boolean, message: unknown, skipped?: boolean): void {
    if (skipped) return;
    // A page can report millions of checks, so this must be cheap.
    const caseName = this.page._currentTestName;
    if (caseName && caseName !== this.lastCase) this.checkedCases.add((this.lastCase = caseName));
    if (success) this.tally.passed++;
    else if (this.tally.failed++ < SETTINGS.maxMessages) this.tally.messages.push(String(message));
  }

  notifyFinished(): void {
    this.finish();
  }

  noteUncaught(error: unknown): void {
    if (this.stallTimer !== undefined) return;
    let checks = -1;
    let idleTicks = 0;
    this.stallTimer = setInterval(() => {
      const { passed, failed } = this.tally;
      idleTicks = checks === passed + failed ? idleTicks + 1 : 0;
      checks = passed + failed;
      if (idleTicks !== STALL_TICKS) return;
      this.reportResults("", false, `the page stopped after an uncaught ${error}`);
      this.finish();
    }, TICK_MS);
  }
}

function watchPage(harness: Harness): void {
  addEventListener("error", (event) => harness.noteUncaught(event.error ?? event.message));
  addEventListener("unhandledrejection", (event) => harness.noteUncaught(event.reason));
  // The suite copies each failure and dEQP's timings to the console, where thousands of them would bury all else.
  const log = console.log;
  console.log = (...parts: unknown[]): void => {
    if (!/^(\[buffered\]|FAIL|\[test) /.test(String(parts[0]))) log.apply(console, parts);
  };
}

if (typeof window === "object") {
  const runner = top as unknown as { webglTestHarness: Harness };
  if (window === top) runner.webglTestHarness = new Harness();
  else if (parent === top) watchPage(runner.webglTestHarness);
}

export {};

// Steps a document together with its workers and same-origin iframes.

import { findFrames } from "./elements";
import { noteActivity, takeActivity } from "./loads";
import { runDueTimers, runFrame, wantsFrame } from "./schedule";

export interface State {
  /** Something ran, loaded or was sent since the last step. */
  active: boolean;
  wantsFrame: boolean;
}

type Step = (frame: boolean) => Promise<State>;

/** The key of our messages to and from workers, and the name under which an iframe offers its step. */
const KEY = "webglshimStep";
const IDLE: State = { active: false, wantsFrame: false };

const workers = new Map<Worker, Step>();
let lostWorker = false;

export function runningWorkers(): Worker[] {
  return Array.from(workers.keys());
}

/** Whether a worker has ended, and taken its canvases with it. */
export function hasLostWorker(): boolean {
  return lostWorker;
}

/** Runs a frame, or else just the timers that are due. */
export async function step(frame: boolean): Promise<State> {
  if (frame) await runFrame();
  else if (await runDueTimers()) noteActivity();
  const states = await Promise.all([...workers.values(), ...iframes()].map((child) => child(frame)));
  return {
    active: takeActivity() || states.some((state) => state.active),
    wantsFrame: wantsFrame() || states.some((state) => state.wantsFrame),
  };
}

export function joinSteps(): void {
  if (typeof document === "object") Object.defineProperty(self, KEY, { value: step, configurable: true });
  else answerSteps();
  if (typeof Worker === "function") followWorkers();
}

function iframes(): Step[] {
  return findFrames().map((frame) => {
    const view = frame.contentDocument?.defaultView as unknown as
      Record<string, Step | undefined> | undefined;
    return view?.[KEY] ?? (() => Promise.resolve(IDLE));
  });
}

/** Takes our messages out of a stream before the page's listeners see them. */
function intercept<T>(target: EventTarget, handle: (payload: T) => void): void {
  target.addEventListener("message", (event) => {
    const payload = (event as MessageEvent<Record<string, T> | null>).data?.[KEY];
    if (payload === undefined) return noteActivity();
    event.stopImmediatePropagation();
    handle(payload);
  });
}

function answerSteps(): void {
  const scope = self as unknown as { postMessage(message: unknown): void; close(): void };
  const answer = (state: State | null): void => scope.postMessage({ [KEY]: state });
  intercept<boolean>(self, (frame) => step(frame).then(answer));
  const close = scope.close.bind(scope);
  scope.close = () => {
    answer(null);
    close();
  };
}

function followWorkers(): void {
  const Native = Worker;
  self.Worker = class extends Native {
    constructor(script: string | URL, options?: WorkerOptions) {
      super(script, options);
      let answer: ((state: State) => void) | undefined;
      // A busy worker answers late, and so holds the frame back until it is done.
      const stepWorker: Step = (frame) =>
        new Promise((resolve) => {
          answer = resolve;
          this.postMessage({ [KEY]: frame });
        });
      const forget = (): void => {
        workers.delete(this);
        lostWorker = true;
        answer?.(IDLE);
      };
      workers.set(this, stepWorker);
      intercept<State | null>(this, (state) => (state ? answer?.(state) : forget()));
      // A plain Event means that the script did not load.
      this.addEventListener("error", (event) => event instanceof ErrorEvent || forget());
      this.terminate = () => {
        forget();
        Native.prototype.terminate.call(this);
      };
    }
  };
}

// An app that starts late has missed the events that it would have been in time for.

type Listener = EventListenerOrEventListenerObject;

const PAGE_EVENTS = ["DOMContentLoaded", "load"];
const WORKER_EVENTS = ["message", "connect"];
const POLL_MILLISECONDS = 20;

/** Keeps those events from now on. The result, called once the app has run, hands them over. */
export function keepMissedEvents(): () => void {
  return typeof document == "object" ? keepPageEvents() : keepWorkerEvents();
}

/** The page's other scripts get these events on time, so only the listeners that came too late are called. */
function keepPageEvents(): () => void {
  const missed = new Map<string, { event: Event; listeners: Array<[EventTarget, Listener]> }>();
  let onloadInTime: unknown;
  const note = (event: Event): void => {
    missed.set(event.type, { event, listeners: [] });
    onloadInTime = window.onload;
  };
  for (const type of PAGE_EVENTS) window.addEventListener(type, note);
  const undoSteps = [document, window].map((target) =>
    watchListeners(target, (type, listener) => {
      // The window's `load` does not reach the document.
      if (target == window || type != "load") missed.get(type)?.listeners.push([target, listener]);
    }),
  );

  return () => {
    for (const undo of undoSteps) undo();
    for (const type of PAGE_EVENTS) window.removeEventListener(type, note);
    if (window.onload && window.onload != onloadInTime) {
      missed.get("load")?.listeners.push([window, window.onload as Listener]);
    }
    missed.forEach(({ event, listeners }) => {
      for (const [target, listener] of listeners) {
        // A task each, so that one that throws does not stop the rest.
        setTimeout(() =>
          typeof listener == "function" ? listener.call(target, event) : listener.handleEvent(event),
        );
      }
    });
  };
}

/** A worker has no other scripts, so its events can wait. */
function keepWorkerEvents(): () => void {
  const held: Event[] = [];
  const hold = (event: Event): void => {
    event.stopImmediatePropagation();
    // Chromium does not let a stopped event go on when it is dispatched again.
    const { data, origin, ports, source } = event as MessageEvent;
    held.push(new MessageEvent(event.type, { data, origin, ports: ports.slice(), source }));
  };
  for (const type of WORKER_EVENTS) self.addEventListener(type, hold);
  let listens = false;
  const undo = watchListeners(self, (type) => (listens ||= WORKER_EVENTS.indexOf(type) >= 0));
  // A module that awaits a message at its top level does not finish until it has one.
  const poll = setInterval(() => {
    if (listens || WORKER_EVENTS.some((type) => Reflect.get(self, "on" + type))) release();
  }, POLL_MILLISECONDS);

  function release(): void {
    clearInterval(poll);
    undo();
    for (const type of WORKER_EVENTS) self.removeEventListener(type, hold);
    for (const event of held.splice(0)) self.dispatchEvent(event);
  }
  return release;
}

/** Tells of each listener that is added to the target, until the result is called. */
function watchListeners(target: EventTarget, added: (type: string, listener: Listener) => void): () => void {
  const earlier = Object.getOwnPropertyDescriptor(target, "addEventListener");
  let active = true;
  const watch = (target.addEventListener = (type, listener, options) => {
    if (active && listener) added(type, listener);
    // The app may patch the prototype as it starts.
    const add = (earlier?.value ||
      Object.getPrototypeOf(target).addEventListener) as EventTarget["addEventListener"];
    add.call(target, type, listener, options);
  });
  return () => {
    active = false;
    if (target.addEventListener != watch) return;
    if (earlier) Object.defineProperty(target, "addEventListener", earlier);
    else Reflect.deleteProperty(target, "addEventListener");
  };
}

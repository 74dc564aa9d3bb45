import type { Observation } from "./observation";

/** Opens a scenario in a new iframe, so that it finds a clean global scope, and waits for its answer. */
export function runFrame(url: string, timeoutMs: number): Promise<Observation> {
  const frame = document.createElement("iframe");
  frame.src = url;
  frame.hidden = true;
  return new Promise((resolve) => {
    const listen = (event: MessageEvent<Observation>): void => {
      if (event.source === frame.contentWindow) finish(event.data);
    };
    const timer = setTimeout(() => finish({ timedOut: true }), timeoutMs);
    function finish(observation: Observation): void {
      clearTimeout(timer);
      removeEventListener("message", listen);
      frame.remove();
      resolve(observation);
    }
    addEventListener("message", listen);
    document.body.appendChild(frame);
  });
}

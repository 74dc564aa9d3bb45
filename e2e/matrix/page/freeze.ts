// Makes the clocks and random numbers of a document or a worker the same in every run.

import { random } from "../../internal/pagescript/kit/random";

/** What performance.now() says at first. Not zero, which many pages take for "not started". */
const START_MS = 1000;
const ORIGIN_MS = Date.UTC(2025, 0, 1, 12) - START_MS;

let elapsed = 0;

export function uptime(): number {
  return START_MS + elapsed;
}

export function advanceClocks(ms: number): void {
  elapsed += ms;
}

export function freezeClocks(): void {
  const now = (): number => Math.floor(ORIGIN_MS + uptime());
  performance.now = uptime;
  Object.defineProperty(performance, "timeOrigin", { value: ORIGIN_MS });
  Object.defineProperty(Event.prototype, "timeStamp", { get: uptime });
  if (typeof document === "object") Object.defineProperty(document.timeline, "currentTime", { get: uptime });
  Date.now = now;
  self.Date = new Proxy(Date, {
    apply: (Native) => new Native(now()).toString(),
    construct: (Native, parts, subclass) =>
      Reflect.construct(Native, parts.length ? parts : [now()], subclass),
  });
}

export function seedRandomness(): void {
  const next = random(1);
  Math.random = () => next();
  crypto.getRandomValues = (array) => {
    const { buffer, byteOffset, byteLength } = array as ArrayBufferView;
    new Uint8Array(buffer, byteOffset, byteLength).forEach((_, i, bytes) => (bytes[i] = next.int(256)));
    return array;
  };
  const digit = (): string => next.int(16).toString(16);
  crypto.randomUUID = () => "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g, digit) as never;
}

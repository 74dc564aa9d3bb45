// Makes the clocks and random numbers of a document or a worker the same in every run.

import { random } from "../../internal/pagescript/kit/random";

/** What performance.now() always says. Not zero, which many pages take for "not started". */
export const UPTIME_MS = 1000;
const EPOCH_MS = Date.UTC(2025, 0, 1, 12);

export function freezeClocks(): void {
  performance.now = () => UPTIME_MS;
  Object.defineProperty(performance, "timeOrigin", { value: EPOCH_MS - UPTIME_MS });
  Object.defineProperty(Event.prototype, "timeStamp", { get: () => UPTIME_MS });
  if (typeof document === "object")
    Object.defineProperty(document.timeline, "currentTime", { value: UPTIME_MS });
  Date.now = () => EPOCH_MS;
  self.Date = new Proxy(Date, {
    apply: (Native) => new Native(EPOCH_MS).toString(),
    construct: (Native, parts, subclass) =>
      Reflect.construct(Native, parts.length ? parts : [EPOCH_MS], subclass),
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

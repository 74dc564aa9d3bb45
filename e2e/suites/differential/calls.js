// The language of generated calls. A step is a line of JavaScript, so a failure prints as a script.
import { stated } from "./stated.js";

const FAULT_RATE = 0.15;

/** An argument: one of `valid`, or now and then one of `invalid`. Upper-case words become `gl.` constants. */
export function arg(valid, invalid = []) {
  const list = (choices) => (Array.isArray(choices) ? choices : String(choices).split(" "));
  return { valid: list(valid), invalid: list(invalid) };
}

export const BAD_ENUM = ["0", "0x1234"];
export const range = (count, first = 0) => Array.from({ length: count }, (_, i) => first + i);
export const named = (kind, count) => range(count).map((i) => kind + i);
export const bool = arg("true false");

const spell = (value) => (/^[A-Z][A-Z\d_]+$/.test(value) ? `gl.${value}` : String(value));

/**
 * A tag for a call with `arg`s in it. It gives a function from a random source to a step. At most one
 * argument is invalid; the step then also carries `repaired`, the same call without that fault.
 */
export function call(texts, ...args) {
  return (random, faultRate = FAULT_RATE) => {
    const values = args.map((one) => (one?.valid ? random.pick(one.valid) : one));
    const write = () => texts.reduce((line, text, i) => line + spell(values[i - 1]) + text);
    const code = write();
    const faultable = range(args.length).filter((i) => args[i]?.invalid?.length);
    if (!faultable.length || !random.chance(faultRate)) return { code };
    const at = random.pick(faultable);
    values[at] = random.pick(args[at].invalid);
    return { code: write(), repaired: code };
  };
}

/** Calls that belong together, such as those that make a texture complete. They are seldom invalid. */
export function group(make) {
  return (random) =>
    make(random).flatMap((one) => (typeof one == "string" ? { code: one } : one(random, 0.02)));
}

export function times(count, ...calls) {
  return range(count).flatMap(() => calls);
}

/** Follows an invalid call with a valid one, since the oracle's state is of no use until then. */
export function thenRepaired(make) {
  stated("remembers the buffer of a pointer or a range that it rejects");
  return (random, faultRate) => {
    const step = make(random, faultRate);
    return step.repaired ? [step, { code: step.repaired }] : step;
  };
}

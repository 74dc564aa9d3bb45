// Plays one script on a shimmed context and a native one, and compares errors, results and pixels
// after each call.
//
// A subject's `allowances` are all that may differ. Each quotes the support table in `states`, says
// when it applies, and in `spoils` what can no longer be compared from then on:
//
//   reported: /detail/       the call made `report` name this, and printed it. A report that no
//                            allowance knows is a fault, unless it says that no pixel can change.
//   met(step)                the call did something that the shim cannot see
//   explains(step)           the call's two results differ in just this way
//
// A step is { code, wanted, got, gl }, where `gl` is the native context.
import { messages } from "harness";
import { range } from "./calls.js";
import { Side } from "./side.js";

/** The two contexts still hold the same. */
export const NOTHING = 0;
/** Errors and queries must still agree, but no later call counts as compared. */
export const PIXELS = 1;
/** The script ends. */
export const EVERYTHING = 2;

const PIXEL_TOLERANCE = 6;
/** How many calls a script goes on for once its pixels are spoiled. */
const AFTERMATH = 80;

function alike(a, b, tolerance) {
  if (Array.isArray(a) && Array.isArray(b))
    return a.length == b.length && a.every((item, i) => alike(item, b[i], tolerance));
  return Object.is(a, b) || (typeof a == "number" && typeof b == "number" && Math.abs(a - b) <= tolerance);
}

const isPicture = (code) => code.startsWith("picture(");
const readsPixels = (code) => isPicture(code) || code.includes("readPixels");

function toleranceOf(code) {
  if (!readsPixels(code)) return 1e-6;
  return code.includes("gl.FLOAT") ? PIXEL_TOLERANCE / 255 : code.includes("_INTEGER") ? 0 : PIXEL_TOLERANCE;
}

/** Says which bands of a picture differ, and how. `shows` describes each. */
function wrongBands({ wanted, got }, shows, tolerance) {
  const count = wanted.value.length / 4 / shows.length;
  const pixel = ({ value }, at) => value.slice(4 * at, 4 * at + 4);
  const lines = shows.map((what, band) => {
    const wrong = range(count, band * count).filter(
      (at) => !alike(pixel(wanted, at), pixel(got, at), tolerance),
    );
    const [first] = wrong;
    return wrong.length
      ? `  // ${what}: ${wrong.length} of ${count} pixels differ; pixel ${first} is ${pixel(got, first)}, not ${pixel(wanted, first)}\n`
      : "";
  });
  return lines.join("");
}

class Match {
  /** The steps that ran, those of them that agreed in everything, and the many-coloured pictures among these. */
  ran = 0;
  compared = 0;
  pictures = 0;
  spoiled = NOTHING;
  /** The allowances that applied. */
  used = new Set();
  reported = new Set();
  earlierMessages = messages().length;

  constructor(subject) {
    const { side } = subject.vocabulary;
    this.allowances = subject.allowances;
    [this.native, this.shimmed] = [subject.native(side), subject.shimmed(side)].map(
      ([host, gl]) => new Side(host, gl, subject.vocabulary),
    );
  }

  allow(applies) {
    const allowance = this.allowances.find(applies);
    if (allowance) {
      this.used.add(allowance);
      this.spoiled = Math.max(this.spoiled, allowance.spoils);
    }
    return allowance;
  }

  /** Takes in what `report` has gained, and gives a detail that no allowance knows. */
  unstatedReport() {
    const news = this.shimmed.shortfalls().filter((detail) => !this.reported.has(detail));
    for (const detail of news) this.reported.add(detail);
    return news.find((detail) => {
      const knows = ({ reported }) => reported?.test(detail);
      // What the user is not told excuses nothing.
      const printed = messages()
        .slice(this.earlierMessages)
        .some((line) => line.includes(detail));
      return printed ? !this.allow(knows) : !this.allowances.some(knows);
    });
  }

  async run(code) {
    return {
      code,
      wanted: await this.native.run(code),
      got: await this.shimmed.run(code),
      gl: this.native.gl,
    };
  }

  /** Runs a step for its effects alone, without waiting for the GPU. */
  async skim({ code }) {
    if (isPicture(code)) return;
    for (const side of [this.native, this.shimmed]) await side.evaluate(code);
    this.allow(({ met }) => met?.({ code, gl: this.native.gl }));
  }

  /** Gives the step if it shows a fault. */
  async check({ code, repaired, setsUp, shows, tolerance = toleranceOf(code) }) {
    const step = await this.run(code);
    const { wanted, got } = step;
    this.ran++;
    const unstated = this.unstatedReport();
    if (unstated) return { ...step, note: `no allowance knows the report "${unstated}"` };
    this.allow(({ met }) => met?.(step));
    if (this.spoiled == EVERYTHING) return;

    // A pixel-pack buffer carries pixels too.
    const unreliable = this.spoiled == PIXELS && (readsPixels(code) || code.includes("getBufferSubData"));
    const sameValue = unreliable || alike(wanted.value, got.value, tolerance);
    if (sameValue && alike(wanted.errors, got.errors)) {
      if (this.spoiled || setsUp) return;
      this.compared++;
      if (isPicture(code) && new Set(wanted.value).size > 4) this.pictures++;
      return;
    }
    if (this.allow(({ explains }) => explains?.(step))) return;
    if (sameValue && repaired && wanted.errors.length && got.errors.length) {
      const second = await this.run(repaired);
      if (second.wanted.errors.length && second.got.errors.length) return void this.used.add(SEVERAL_RULES);
    }
    if (String(got.value).startsWith("throws")) return { ...step, note: this.shimmed.thrown.stack };
    return { ...step, note: shows && !sameValue ? wrongBands(step, shows, tolerance) : "" };
  }
}

/** A call with a planted fault that both sides reject without that fault too. */
export const SEVERAL_RULES = { states: "breaks several rules", spoils: NOTHING };

/** Runs a script up to its first fault. The first `unchecked` steps are not compared. */
export async function play(subject, steps, unchecked = 0) {
  const match = new Match(subject);
  const sides = [match.native, match.shimmed];
  try {
    for (const step of steps.slice(0, unchecked)) await match.skim(step);
    if (unchecked) for (const side of sides) await side.run("0");
    let left = AFTERMATH;
    for (const step of steps.slice(unchecked)) {
      match.fault = await match.check(step);
      if (match.fault || match.spoiled == EVERYTHING || (match.spoiled && !left--)) break;
    }
    return match;
  } finally {
    for (const side of sides) side.close();
  }
}

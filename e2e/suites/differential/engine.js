// Sends the same seeded calls to a shimmed context and a native one, and compares errors, results
// and pixels after each. A difference passes only if `report` has named a refusal or an
// approximation by then. Any other is shrunk to a short script.
import { assert, random } from "harness";
import { Side } from "./side.js";

const SCRIPT_LENGTH = 400;
const LOSS_RATE = 1 / 1500;
const PIXEL_TOLERANCE = 6;
const SHRINK_SECONDS = 8;

function generate(vocabulary, seed) {
  const next = random(seed);
  const steps = [];
  const add = (count) => {
    for (const end = steps.length + count; steps.length < end;)
      steps.push(...[next.pick(vocabulary.calls)(next)].flat());
  };
  const start = () => steps.push(...vocabulary.prelude(next).map((code) => ({ code })));
  start();
  for (let left = SCRIPT_LENGTH; left > 0; left -= 20) {
    add(20);
    if (next.chance(20 * LOSS_RATE)) {
      steps.push({ code: "lose()" });
      add(10);
      // Extension objects die with the context; what a dead one does is unspecified.
      const extensionObjects = steps.filter(({ code }) => /^\w+ = gl\.getExtension/.test(code));
      steps.push({ code: "restore()" }, ...extensionObjects);
      add(5);
      start();
    }
  }
  return steps;
}

function alike(a, b, tolerance) {
  if (Array.isArray(a) && Array.isArray(b))
    return a.length == b.length && a.every((item, i) => alike(item, b[i], tolerance));
  return Object.is(a, b) || (typeof a == "number" && typeof b == "number" && Math.abs(a - b) <= tolerance);
}

const readsPixels = (code) => /^picture\(|readPixels/.test(code);

function toleranceOf(code) {
  if (!readsPixels(code)) return 1e-6;
  return code.includes("gl.FLOAT") ? PIXEL_TOLERANCE / 255 : code.includes("_INTEGER") ? 0 : PIXEL_TOLERANCE;
}

/** Runs a script up to its first difference. The first `unchecked` steps do not wait for the GPU. */
async function play(subject, steps, unchecked = 0) {
  const [native, shimmed] = [subject.native(), subject.shimmed()].map(
    ([host, gl]) => new Side(host, gl, subject.vocabulary),
  );
  const outcome = { ran: unchecked, pictures: 0 };
  try {
    for (const side of [native, shimmed]) await side.skim(steps.slice(0, unchecked));
    for (const { code, repaired } of steps.slice(unchecked)) {
      const wanted = await native.run(code);
      const got = await shimmed.run(code);
      outcome.ran++;
      const sameErrors = alike(wanted.errors, got.errors);
      const sameValue = alike(wanted.value, got.value, toleranceOf(code));
      if (code == "picture()" && new Set(wanted.value).size > 4) outcome.pictures++;
      if (sameErrors && sameValue) continue;

      // Where a call breaks two rules, GL may report either.
      if (sameValue && repaired && wanted.errors.length && got.errors.length) {
        const stillInvalid = (await native.run(repaired)).errors.length;
        await shimmed.run(repaired);
        if (stillInvalid) continue;
      }
      const { refused, approximated } = shimmed.shortfalls();
      if (sameErrors && readsPixels(code) && approximated.length) continue;
      // After a refusal the two contexts hold different things.
      if (refused.length || subject.stated?.({ code, wanted, got, lost: native.gl.isContextLost() }))
        return { ...outcome, stated: true };
      const thrown = String(got.value).startsWith("throws") ? shimmed.thrown.stack : "";
      return { ...outcome, difference: { code, wanted, got, thrown } };
    }
    return outcome;
  } finally {
    native.close();
    shimmed.close();
  }
}

/** What makes two differences the same fault. */
function kindOf({ code, wanted, got }) {
  return [/(\w+)\(/.exec(code.replace(/^.*=> /, ""))?.[1], wanted.errors, got.errors].join(" ");
}

/** Drops ever smaller runs of steps for as long as the same kind of difference stays. */
async function shrink(subject, script, difference) {
  const deadline = performance.now() + SHRINK_SECONDS * 1000;
  for (let run = Math.ceil(script.length / 2); run >= 1; run = run > 1 ? Math.ceil(run / 2) : 0) {
    for (
      let end = script.length - 1;
      end > 0 && performance.now() < deadline;
      end = Math.min(end - run, script.length - 1)
    ) {
      const shorter = script.toSpliced(Math.max(end - run, 0), Math.min(run, end));
      const outcome = await play(subject, shorter, shorter.length - 1);
      if (outcome.difference && kindOf(outcome.difference) == kindOf(difference)) {
        script = shorter;
        difference = outcome.difference;
      }
    }
  }
  return { script, difference };
}

function describe(seed, { script, difference: { wanted, got, thrown } }) {
  const show = ({ value, errors }) =>
    `${errors.join() || "no error"}, ${JSON.stringify(value)?.slice(0, 300)}`;
  return `seed ${seed}:\n${script.map(({ code }) => `  ${code};\n`).join("")}  // native: ${show(wanted)}\n  // shim:   ${show(got)}\n${thrown}`;
}

/**
 * `subject` has a `vocabulary`; `native()` and `shimmed()`, which each give a new [host, context];
 * and optionally `stated(difference)`, for a difference that the support table states and no report can.
 */
export async function compare(subject, { calls, firstSeed = 1, maxFaults = 4 }) {
  const faults = new Map();
  const total = { ran: 0, pictures: 0, scripts: 0, stated: 0 };
  for (let seed = firstSeed; total.ran < calls && faults.size < maxFaults; seed++) {
    const script = generate(subject.vocabulary, seed);
    const { ran, pictures, stated, difference } = await play(subject, script);
    total.ran += ran;
    total.pictures += pictures;
    total.scripts++;
    if (stated) total.stated++;
    if (difference && !faults.has(kindOf(difference))) {
      faults.set(kindOf(difference), describe(seed, await shrink(subject, script.slice(0, ran), difference)));
    }
  }
  console.log(
    `${total.ran} calls and ${total.pictures} pictures in ${total.scripts} scripts; ${total.stated} ended at a stated difference`,
  );
  if (faults.size) assert.fail([...faults.values()].join("\n"));
  return total;
}

/** `compare`, and a check that the scripts drew something worth comparing. */
export async function compareDrawing(subject, options) {
  const { pictures } = await compare(subject, options);
  assert.ok(pictures >= options.calls / 1000, `only ${pictures} pictures had several colours`);
}

// Generates seeded scripts, has them played on a shimmed context and a native one, and shrinks each
// fault to a short script.
import { assert, random } from "harness";
import { SEVERAL_RULES, play } from "./play.js";
import { stated } from "./stated.js";

const SCRIPT_LENGTH = 400;
const LOSS_RATE = 1 / 1500;
const SHRINK_SECONDS = 8;

function generate(vocabulary, seed) {
  const next = random(seed);
  if (vocabulary.script) return vocabulary.script(next);
  const steps = [];
  const add = (count) => {
    for (const end = steps.length + count; steps.length < end;)
      steps.push(...[next.pick(vocabulary.calls)(next)].flat());
  };
  const start = () => steps.push(...vocabulary.prelude(next).map((code) => ({ code, setsUp: true })));
  start();
  for (let left = SCRIPT_LENGTH; left > 0; left -= 20) {
    add(20);
    if (next.chance(20 * LOSS_RATE)) {
      steps.push({ code: "lose()" });
      add(10);
      stated("An extension object from before a context loss");
      const extensionObjects = steps.filter(({ code }) => /^\w+ = gl\.getExtension/.test(code));
      steps.push({ code: "restore()" }, ...extensionObjects);
      add(5);
      start();
    }
  }
  return steps;
}

/** What makes two differences the same fault. */
function kindOf({ code, wanted, got }) {
  return [/(\w+)\(/.exec(code.replace(/^.*=> /, ""))?.[1], wanted.errors, got.errors].join(" ");
}

/**
 * Drops ever smaller runs of steps for as long as the same kind of difference stays. A drawing's native
 * picture must stay too, or what is left might be a comparison that GL does not define.
 */
async function shrink(subject, script, fault) {
  const deadline = performance.now() + SHRINK_SECONDS * 1000;
  const signature = (one) => kindOf(one) + (subject.vocabulary.script ? one.wanted.value : "");
  const attempt = async (shorter) => {
    const outcome = await play(subject, shorter, shorter.length - 1);
    if (!outcome.fault || signature(outcome.fault) != signature(fault)) return;
    script = shorter;
    fault = outcome.fault;
  };
  // Draws take the most time to play again, and few of them matter.
  for (const dispensable of [/^picture\(/, /gl\.drawArrays/])
    await attempt(script.filter(({ code }, at) => at >= script.length - 2 || !dispensable.test(code)));
  for (let run = Math.ceil(script.length / 2); run >= 1; run = run > 1 ? Math.ceil(run / 2) : 0) {
    for (
      let end = script.length - 1;
      end > 0 && performance.now() < deadline;
      end = Math.min(end - run, script.length - 1)
    ) {
      await attempt(script.toSpliced(Math.max(end - run, 0), Math.min(run, end)));
    }
  }
  return { script, fault };
}

function describe(seed, { script, fault: { wanted, got, note } }) {
  const show = ({ value, errors }) =>
    `${errors.join() || "no error"}, ${JSON.stringify(value)?.slice(0, 300)}`;
  return `seed ${seed}:\n${script.map(({ code }) => `  ${code};\n`).join("")}  // native: ${show(wanted)}\n  // shim:   ${show(got)}\n${note}`;
}

/**
 * Plays scripts until that many random `calls`, and many-coloured `pictures`, have agreed in everything.
 * `subject` has `native(side)` and `shimmed(side)`, which each give a new [host, context]; `allowances` (see
 * play.js); and a `vocabulary`, with either `calls` to pick from or a `script` function that writes one whole.
 */
export async function compare(subject, { calls = 0, pictures = 0, firstSeed = 1, maxFaults = 4 }) {
  for (const { states } of [SEVERAL_RULES, ...subject.allowances]) stated(states);
  const faults = new Map();
  const uses = new Map();
  const total = { ran: 0, compared: 0, pictures: 0 };
  let seed = firstSeed;
  for (; (total.compared < calls || total.pictures < pictures) && faults.size < maxFaults; seed++) {
    const script = generate(subject.vocabulary, seed);
    const match = await play(subject, script);
    const { fault, used } = match;
    for (const count in total) total[count] += match[count];
    for (const { states } of used) uses.set(states, (uses.get(states) ?? 0) + 1);
    if (fault && !faults.has(kindOf(fault)))
      faults.set(kindOf(fault), describe(seed, await shrink(subject, script.slice(0, match.ran), fault)));
    if (total.ran > 10000 + (pictures ? 200 * total.pictures : 20 * total.compared))
      assert.fail("the allowances leave too little to compare");
  }
  console.log(
    `${total.compared} calls and ${total.pictures} pictures compared, of ${total.ran} calls in ${seed - firstSeed} scripts`,
    ...Array.from(uses, ([states, scripts]) => `\n  ${scripts} met "${states}"`),
  );
  if (faults.size) assert.fail([...faults.values()].join("\n"));
  return total;
}

/** `compare`, and a check that the scripts drew something worth comparing. */
export async function compareDrawing(subject, options) {
  const { pictures } = await compare(subject, options);
  assert.ok(pictures >= options.calls / 1000, `only ${pictures} pictures had several colours`);
}

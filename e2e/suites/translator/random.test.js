// hosts: native
// shim: classic
import { assert, host, random, test } from "harness";
import { casesOf } from "./archive.js";
import { assertSamePixels } from "./compare.js";
import { compileLogs, contextFor, translate, versionOf } from "./contexts.js";
import down from "./down.glsl";
import { randomProgram } from "./random-program.js";
import up from "./up.glsl";

const VERTEX = {
  100: "attribute vec2 position; void main() { gl_Position = vec4(position, 0, 1); }",
  300: "#version 300 es\nin vec2 position; void main() { gl_Position = vec4(position, 0, 1); }",
};

for (const version of [100, 300]) {
  for (let seed = 1; seed <= (host.long ? 200 : 10); seed++) {
    test(`random ${version} program ${seed} draws the same bits in both versions`, () => {
      const options = { nativeIntegers: seed % 2 === 0 };
      assert.ok(
        assertSamePixels(VERTEX[version], randomProgram(random(seed), version), 0, [options]) > 1,
        "the picture varies",
      );
    });
  }
}

const WORDS =
  "( ) [ ] { } ; , . ? : = == + - * / % << & ! ~ ++ += # \\ /* \n 0 1 2u 1.5 -1 0x 99999999999 true void float int uint bool vec2 ivec3 mat2x3 " +
  "sampler2D const in out inout uniform varying flat invariant highp struct if else for while do switch case default break continue return " +
  "discard main length gl_Position gl_FragCoord defined #define #if #else #endif #line \u00e9";

/** Deletes, repeats, swaps or replaces a few tokens, mostly in the case's own part of the shader. */
function mutate(next, source) {
  const tokens = source.match(/^#version.*\n|\s*(\w+\.?\d*|[-+<>=&|!]+|\S)/g);
  const somewhere = () => 1 + Math.floor(Math.sqrt(next()) * (tokens.length - 1));
  for (let edits = 1 + next.int(2); edits--;) {
    const [at, from] = [somewhere(), somewhere()];
    const alike = tokens.slice(1).filter((token) => /\w/.test(token) === /\w/.test(tokens[at]));
    const word = ` ${next.pick(WORDS.split(" "))} `;
    tokens.splice(
      at,
      ...next.pick([
        [1],
        [1, word],
        [0, word],
        [0, tokens[from]],
        [1, ` ${next.pick(alike)}`],
        [1, ` ${next.pick(alike)}`],
      ]),
    );
  }
  return tokens.join("");
}

for (const [direction, archive] of Object.entries({ down, up })) {
  test(
    `a mutated shader goes ${direction} to code that compiles, or to a diagnostic if it is invalid`,
    { timeout: 200 },
    () => {
      const next = random(7);
      const originals = casesOf(archive).flatMap(([name, vertex, fragment]) => [
        [fragment, "fragment"],
        ...(archive.includes(`${name}.vert`) ? [[vertex, "vertex"]] : []),
      ]);
      const version = versionOf(originals[0][0]);
      const mutants = Array.from({ length: host.long ? 20000 : 1000 }, () => next.pick(originals)).map(
        ([source, stage]) => [mutate(next, source), stage],
      );
      const nativeLogs = compileLogs(contextFor(version), mutants);
      const faults = [];
      let valid = 0;
      mutants.forEach(([source, stage], i) => {
        const { code, diagnostics } = translate(source, stage);
        const { line, message } = diagnostics.at(-1) ?? {};
        const blame = (fault, at) => faults.push(`${fault.trim()}: ${source.split("\n")[at - 1]}`);
        if (code === null) {
          if (!nativeLogs[i] || /internal error/.test(message)) blame(`rejected, ${message}`, line);
        } else if (nativeLogs[i]) {
          blame(`accepted, ${nativeLogs[i].split("\n")[0]}`, /0:(\d+)/.exec(nativeLogs[i])?.[1]);
        } else {
          const [log] = compileLogs(contextFor(400 - version), [[code, stage]]);
          if (log) faults.push(`the output does not compile, ${log}: ${source}`);
          valid++;
        }
      });
      assert.equal(faults.slice(0, 40).join("\n"), "");
      assert.ok(valid > mutants.length / 100, "some mutants are valid");
    },
  );
}

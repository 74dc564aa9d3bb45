// Reads down.glsl and up.glsl: shaders under "-- name.stage --" lines.

function filesOf(archive) {
  const parts = archive.split(/^-- (\S+) --\n/m).slice(1);
  return new Map(parts.flatMap((part, i) => (i % 2 ? [] : [[part, parts[i + 1]]])));
}

/** Gives `[name, source, stage]` for each shader. */
export function shadersOf(archive) {
  const files = filesOf(archive);
  return [...files]
    .filter(([file]) => !file.startsWith("prelude"))
    .map(([file, text]) => [
      file,
      files.get(`prelude${file.slice(-5)}`) + text,
      file.endsWith(".vert") ? "vertex" : "fragment",
    ]);
}

/** Gives `[name, vertex, fragment]` for each case. */
export function casesOf(archive) {
  const files = filesOf(archive);
  return [...files.keys()]
    .filter((file) => file.endsWith(".frag") && file !== "prelude.frag")
    .map((file) => file.replace(".frag", ""))
    .map((name) => [
      name,
      files.get("prelude.vert") + (files.get(`${name}.vert`) ?? files.get("default.vert")),
      files.get("prelude.frag") + files.get(`${name}.frag`),
    ]);
}

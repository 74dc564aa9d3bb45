// Reads down.glsl and up.glsl: shaders under "-- name.stage --" lines.

/** Gives `[name, vertex, fragment]` for each case. */
export function casesOf(archive) {
  const parts = archive.split(/^-- (\S+) --\n/m).slice(1);
  const files = new Map(parts.flatMap((part, i) => (i % 2 ? [] : [[part, parts[i + 1]]])));
  return [...files.keys()]
    .filter((file) => file.endsWith(".frag") && file !== "prelude.frag")
    .map((file) => file.replace(".frag", ""))
    .map((name) => [
      name,
      files.get("prelude.vert") + (files.get(`${name}.vert`) ?? files.get("default.vert")),
      files.get("prelude.frag") + files.get(`${name}.frag`),
    ]);
}

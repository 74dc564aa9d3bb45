// Compares and encodes the values that tests produce.

/** A value in a form that JSON keeps whole: lists become arrays, and what JSON lacks becomes text. */
export function plain(value: unknown): unknown {
  if (typeof value === "number") return isFinite(value) ? value : `(${value})`;
  if (typeof value === "string" || typeof value === "boolean" || value === null) return value;
  if (typeof value === "function") return "(function)";
  if (typeof value !== "object") return `(${String(value)})`;
  if (value instanceof ArrayBuffer) return Array.from(new Uint8Array(value));
  if (value instanceof Error || value instanceof RegExp) return `(${value})`;
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, plain);
  const members: Record<string, unknown> = {};
  // Inherited members count: those of a WebGLActiveInfo are all getters of its prototype.
  for (const key in value) members[key] = plain((value as Record<string, unknown>)[key]);
  return members;
}

/** The first difference between two plain values, if any. */
export function difference(
  got: unknown,
  want: unknown,
  tolerance: number,
  path = "value",
): string | undefined {
  if (got === want) return undefined;
  if (typeof got === "number" && typeof want === "number" && Math.abs(got - want) <= tolerance)
    return undefined;
  if (isObject(got) && isObject(want) && Array.isArray(got) === Array.isArray(want)) {
    for (const key of Object.keys({ ...want, ...got })) {
      const found = difference(got[key], want[key], tolerance, `${path}[${key}]`);
      if (found) return found;
    }
    return undefined;
  }
  return `${path} is ${brief(got)}, not ${brief(want)}`;
}

export function brief(value: unknown): string {
  const text = JSON.stringify(value) ?? "missing";
  return text.length > 2000 ? `${text.slice(0, 2000)}…` : text;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

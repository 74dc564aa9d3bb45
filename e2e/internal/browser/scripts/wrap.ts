// Replaces methods of the browser's classes.

export type Method = (this: unknown, ...args: unknown[]) => unknown;

export const classes = self as unknown as Record<string, { prototype: Record<string, Method> } | undefined>;

export function wrap(className: string, method: string, around: (original: Method) => Method): void {
  const prototype = classes[className]?.prototype;
  if (!prototype) return;
  const original = prototype[method];
  prototype[method] = Object.defineProperties(around(original), {
    name: { value: original.name },
    length: { value: original.length },
  });
}

/** An extension's name as getExtension compares it. */
export function withoutAlias(name: unknown): string {
  return String(name)
    .toLowerCase()
    .replace(/^(webkit|moz)_/, "");
}

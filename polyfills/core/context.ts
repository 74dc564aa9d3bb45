export type Context = WebGLRenderingContext | WebGL2RenderingContext;

/** An object whose members are reached by computed names. */
export type Members = Record<string, unknown>;

export type Method = (...args: unknown[]) => unknown;

export function membersOf(object: object): Members {
  return object as Members;
}

/** Asks the context, not its class: mini-game hosts and Node have none. No extension adds this method. */
export function isWebGL2(gl: Context): gl is WebGL2RenderingContext {
  return "texImage3D" in gl;
}

/**
 * Sets a member by a computed name. After a dozen plain assignments of that kind, V8 turns the
 * context into a hash table, which makes every call on it two or three times slower.
 */
export function setMember(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, { value, enumerable: true, configurable: true, writable: true });
}

/**
 * Sets members of a view. Plain assignment fails for a constant or an accessor that the
 * browser's own class already has.
 */
export function defineMembers(target: object, values: object): void {
  for (const key of Object.keys(values)) setMember(target, key, membersOf(values)[key]);
}

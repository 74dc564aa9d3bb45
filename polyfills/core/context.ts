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
 * Call before adding members to a context. V8 turns an object that gains many into a hash table,
 * which makes every call on it two or three times slower, unless it has served as a prototype.
 */
export function keepFast(gl: Context): void {
  Object.create(gl);
}

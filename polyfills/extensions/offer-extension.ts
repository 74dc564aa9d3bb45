import { onRestore } from "../core/restore";

/** Whether the host lists the extension. Asking for it instead would enable it. */
export function hostOffers(gl: WebGLRenderingContext, name: string): boolean {
  // A lost context lists nothing, and nothing can be learnt about it.
  return (gl.getSupportedExtensions() || [name]).indexOf(name) >= 0;
}

/** Calls `requested` with what `getExtension` gives, whenever it is asked for that name. */
export function interceptExtension(
  gl: WebGLRenderingContext,
  name: string,
  requested: (hostExtension: unknown) => unknown,
): void {
  const getExtension = gl.getExtension.bind(gl) as (name: string) => unknown;
  const pattern = RegExp(`^${name}$`, "i");
  gl.getExtension = ((asked: string) =>
    pattern.test(asked) && !gl.isContextLost()
      ? requested(getExtension(asked))
      : getExtension(asked)) as typeof gl.getExtension;
}

/** Makes the context list and hand out the extension. The result tells whether the app has asked for it. */
export function offerExtension(gl: WebGLRenderingContext, name: string, extension: object): () => boolean {
  const getSupportedExtensions = gl.getSupportedExtensions.bind(gl);
  let enabled = false;
  gl.getSupportedExtensions = () => {
    const names = getSupportedExtensions();
    return names && names.concat(name);
  };
  interceptExtension(gl, name, () => {
    enabled = true;
    return extension;
  });
  onRestore(gl, () => (enabled = false));
  return () => enabled && !gl.isContextLost();
}

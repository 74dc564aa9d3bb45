import { activeAttributeLocations } from "../../core/attribute-locations";
import { setMember } from "../../core/context";
import { GL } from "../../generated/gl";

/** Returns a function that tells which attribute indices the current program reads. */
export function trackConsumedAttributes(gl: WebGLRenderingContext): () => boolean[] {
  const known = new WeakMap<WebGLProgram, boolean[]>();
  const none: boolean[] = [];
  let lastUsed: WebGLProgram | null = null;

  const useProgram = gl.useProgram.bind(gl);
  gl.useProgram = (program) => {
    useProgram(program);
    lastUsed = program;
  };
  for (const name of ["linkProgram", "deleteProgram"] as const) {
    const method = gl[name].bind(gl);
    setMember(gl, name, (program: WebGLProgram | null) => {
      method(program!);
      known.delete(program!);
    });
  }

  function inspect(): boolean[] {
    // The host may have rejected the last useProgram.
    const program = (lastUsed = gl.getParameter(GL.CURRENT_PROGRAM) as WebGLProgram | null);
    if (!program || !gl.getProgramParameter(program, GL.LINK_STATUS)) return none;
    const consumed = activeAttributeLocations(gl, program);
    known.set(program, consumed);
    return consumed;
  }

  return () => known.get(lastUsed!) || inspect();
}

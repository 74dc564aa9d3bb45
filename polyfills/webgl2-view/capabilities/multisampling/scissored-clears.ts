// A clear reaches all planes at once, unless a scissor box must be applied in each.
import type { Images } from "../../images/state";
import { SAMPLE_COUNT, scissorInPlane, sliceWithPlanes } from "./planes";

/** `clear`, or one of `clearBuffer*`. */
type Clear = (first?: unknown, second?: unknown, third?: unknown, fourth?: unknown) => void;

export function scissorClearsByPlane(images: Images): void {
  const { context } = images;
  const userBox = new Int32Array(4);

  /** Changes the tracked box too, since the shim's own clears go by that. */
  function clearEachPlane(
    clear: Clear,
    first: unknown,
    second: unknown,
    third: unknown,
    fourth: unknown,
  ): void {
    const { host, state } = context;
    const { scissor } = state;
    const slice = sliceWithPlanes(images.framebuffers.draw)!;
    userBox.set(scissor);
    try {
      for (let sample = 0; sample < SAMPLE_COUNT; sample++) {
        scissorInPlane(slice, sample, userBox, scissor);
        host.scissor(scissor[0], scissor[1], scissor[2], scissor[3]);
        clear(first, second, third, fourth);
      }
    } finally {
      scissor.set(userBox);
      host.scissor(scissor[0], scissor[1], scissor[2], scissor[3]);
    }
  }

  for (const name of [
    "clear",
    "clearBufferfv",
    "clearBufferiv",
    "clearBufferuiv",
    "clearBufferfi",
  ] as const) {
    const clear = context.view[name] as Clear;
    const byPlane: Clear = (first, second, third, fourth) => {
      if (context.state.scissorTest && sliceWithPlanes(images.framebuffers.draw))
        clearEachPlane(clear, first, second, third, fourth);
      else clear(first, second, third, fourth);
    };
    context.define({ [name]: byPlane });
  }
}

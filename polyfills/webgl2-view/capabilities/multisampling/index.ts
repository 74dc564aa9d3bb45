// Multisampled renderbuffers, which WebGL1 lacks. docs/multisampling.md describes the design.
import type { ViewOptions } from "../../../core/options";
import { GL } from "../../../generated/gl";
import type { ViewContext } from "../../context/context";
import { hasSamplePlanes } from "../../images/multisampler";
import { imagesService } from "../../images/state";
import COPY from "../../images/storage/shaders/copy.glsl";
import { hostLimit } from "../../images/storage/surface-host";
import type { Box } from "../../images/textures/texture";
import { describeHost } from "../../programs/host-limits";
import AVERAGE_SAMPLES from "./average-samples.glsl";
import { addSampleStep } from "./draw-samples";
import { sizeOfPlanes } from "./planes";
import { placeSamplesAtCompile } from "./programs";
import { scissorClearsByPlane } from "./scissored-clears";
import SMOOTH_EDGES from "./smooth-edges.glsl";

/** Above this, shading each pixel four times is too dear for a weak GPU. 800×600 is below it. */
const MOST_PIXELS = 2 ** 19;

/** Beyond this, a 16-bit float can tell neither a pixel's centre nor a texel from its neighbour. */
const LARGEST_WITHOUT_HIGHP = 1024;

const MODES: Array<ViewOptions["multisampling"]> = ["auto", "samples", "filter", "none"];

function modeOf(context: ViewContext): ViewOptions["multisampling"] {
  const { multisampling = "auto" } = context.options;
  if (MODES.indexOf(multisampling) >= 0) return multisampling;
  context.refuse(
    "multisampling",
    `the option multisampling cannot be "${multisampling}"; use one of ${MODES.join(", ")}`,
    GL.NO_ERROR,
  );
  return "auto";
}

export function plugin(context: ViewContext): void {
  const images = imagesService.of(context)!;
  const mode = modeOf(context);

  function largestSurface(): number {
    return images.surfaces.remember("largest sample planes", () =>
      Math.min(
        images.surfaces.maxSize,
        hostLimit(context.host, GL.MAX_RENDERBUFFER_SIZE),
        describeHost(context).fragmentHighp ? Infinity : LARGEST_WITHOUT_HIGHP,
      ),
    );
  }

  /** Why a renderbuffer of that size has only one sample, and the remedy; undefined if it has all. */
  function whyOneSample(box: Box): string | undefined {
    if (mode == "filter" || mode == "none") return `as the option multisampling is "${mode}"`;
    if (Math.max(...sizeOfPlanes(box)) > largestSurface())
      return `as it is over ${largestSurface() / 2} pixels wide or high; make it smaller`;
    if (mode == "auto" && box.width * box.height > MOST_PIXELS)
      return `as it has over ${MOST_PIXELS} pixels; make it smaller, or install with multisampling: "samples"`;
    return undefined;
  }

  images.multisampler = {
    step: addSampleStep(images),
    surfaceSize(box) {
      const reason = whyOneSample(box);
      if (!reason) return sizeOfPlanes(box);
      const edges = mode == "none" ? "not smoothed" : "smoothed by a filter when it is resolved";
      return context.degrade(
        "multisampling",
        `a multisampled renderbuffer has one sample, and its edges are ${edges}, ${reason}`,
      );
    },
    resolveShader(slice) {
      if (!hasSamplePlanes(slice)) return mode == "none" ? COPY : SMOOTH_EDGES;
      const { type, layout } = slice.surface.storage.hostFormat;
      const isLinearBytes = type == GL.UNSIGNED_BYTE && layout != GL.SRGB_ALPHA_EXT;
      return isLinearBytes ? `#define LINEAR_BYTES\n${AVERAGE_SAMPLES}` : AVERAGE_SAMPLES;
    },
  };
  scissorClearsByPlane(images);
  placeSamplesAtCompile(images);
}

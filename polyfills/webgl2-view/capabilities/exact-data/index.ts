// All 32 bits of wide integer textures and targets, of integer attributes, and of floats that hold packed data.
// docs/exact-data.md describes the design.
import { GL } from "../../../generated/gl";
import { Lookup } from "../../../glsl/sampler-state";
import type { ViewContext } from "../../context/context";
import type { SamplingFacts } from "../../images/sampling/plan";
import { imagesService } from "../../images/state";
import { wordStorages } from "../../images/storage/choose-storage";
import type { Storage } from "../../images/storage/storage";
import { levelsOf } from "../../images/textures/levels";
import { hasLinearFilter } from "../../images/textures/parameters";
import type { Texture } from "../../images/textures/texture";
import { integerRests } from "../vertex-inputs/integer-rests";
import { feedRests } from "./attribute-rests";
import { FloatUploads } from "./float-uploads";
import { joinAttributes } from "./passes/join-attributes";
import { traceBits } from "./passes/trace-bits";
import { wordLookups } from "./passes/word-lookups";
import { writeWord } from "./passes/write-word";
import { storageFinder } from "./storages";
import { holdsFloats } from "./word-storage";
import { WordTargets } from "./word-targets";

/** Shaders blend floats in words only within a 2D texture of one level. */
function canFilterWords({ target, lookups, parameters, lastLevel }: SamplingFacts): boolean {
  return (
    !(lookups & Lookup.Filtered && hasLinearFilter(parameters)) || (target == GL.TEXTURE_2D && !lastLevel)
  );
}

export function plugin(context: ViewContext): void {
  const images = imagesService.of(context)!;
  const uploads = new FloatUploads(images);
  const joinedStorageOf = storageFinder(images, uploads, false);
  const targets = new WordTargets(images, storageFinder(images, uploads, true));

  function planWords(texture: Texture, facts: SamplingFacts): Storage | undefined {
    const { format, slices } = levelsOf(texture).image!;
    const storage = joinedStorageOf(format);
    if (!storage) return undefined;
    const { parts } = slices[0].surface;
    if (holdsFloats(format)) {
      const readsKeptBits = uploads.noteSampling(texture, (facts.lookups & Lookup.Bits) > 0);
      if (!((readsKeptBits || parts) && canFilterWords(facts))) return undefined;
      facts.inPlace &&= !!parts;
    }
    facts.inPlace &&= !parts || parts.length == 1;
    if (
      facts.target == GL.TEXTURE_CUBE_MAP &&
      facts.lastLevel &&
      !context.hostExtension("EXT_shader_texture_lod")
    ) {
      context.degrade(
        "exact-data",
        "without EXT_shader_texture_lod, a cube map of wide integers or packed floats is sampled from its base level; give it no mipmaps",
      );
    }
    return storage;
  }

  wordStorages.provide(context, (format) => (holdsFloats(format) ? undefined : joinedStorageOf(format)));
  context.translateOptions.exactData = {
    traceBits,
    wordLookups,
    widenInterface: (shader) => (shader.fragment ? writeWord(shader) : joinAttributes(shader)),
  };
  integerRests.provide(context, feedRests(context));
  images.exactData = {
    drawsWords: (attachment) => targets.drawsWords(attachment),
    attachWords: (attachment) => targets.attachWords(attachment),
    noteBlending: (framebuffer) => targets.noteBlending(framebuffer),
    planWords,
    watchesUpload: ({ texture }) => uploads.isSearched(texture),
    noteUpload: (slice, to, pixels, unpack) => uploads.noteUpload(slice, to, pixels, unpack),
  };
}

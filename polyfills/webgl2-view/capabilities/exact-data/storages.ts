// The two storages in words that a format can have, kept for each life of the host.
import type { Images } from "../../images/state";
import type { Format } from "../../images/storage/formats";
import type { Storage } from "../../images/storage/storage";
import { describeHost } from "../../programs/host-limits";
import type { FloatUploads } from "./float-uploads";
import { Planes } from "./planes";
import { suitsWords, WordStorage } from "./word-storage";

/** Undefined if words do not suit the format, or if the host's shaders cannot work on them. */
export type StorageFinder = (format: Format) => Storage | undefined;

export function storageFinder(images: Images, uploads: FloatUploads, isSplit: boolean): StorageFinder {
  const storages = new Map<Format, Storage | undefined>();
  images.context.onReset(() => storages.clear());

  function create(format: Format): Storage | undefined {
    if (!suitsWords(format) || !describeHost(images.context).fragmentHighp) return undefined;
    const planes = new Planes(images.surfaces, format, isSplit, (region) => uploads.texelsOf(region));
    return new WordStorage(format, planes);
  }

  return (format) => {
    if (!storages.has(format)) storages.set(format, create(format));
    return storages.get(format);
  };
}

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
  const storages = new Map<Format, Storage>();
  images.context.onReset(() => storages.clear());

  function create(format: Format): Storage {
    const planes = new Planes(images.surfaces, format, isSplit, (region) => uploads.texelsOf(region));
    const storage = new WordStorage(format, planes);
    storages.set(format, storage);
    return storage;
  }

  return (format) =>
    suitsWords(format) && describeHost(images.context).fragmentHighp
      ? storages.get(format) || create(format)
      : undefined;
}

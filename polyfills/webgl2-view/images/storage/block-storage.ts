// Compressed formats, whose blocks go to the host as they are.
import { GL } from "../../../generated/gl";
import type { Format } from "./formats";
import { allocatePixels, type Pixels } from "./pixels";
import { ValueStorage } from "./value-storage";

export class BlockStorage extends ValueStorage {
  constructor(format: Format) {
    super(format, { layout: format.id, type: 0, channelCount: 4, attachment: 0, filterable: true });
  }

  /** The host may accept a level 0 only in whole blocks. */
  override physicalSize(width: number, height: number): [number, number] {
    const { blockWidth, blockHeight } = this.format.compression!;
    return [Math.ceil(width / blockWidth) * blockWidth, Math.ceil(height / blockHeight) * blockHeight];
  }

  override encode(blocks: Pixels | null, width: number, height: number): Pixels {
    return (
      blocks || allocatePixels(GL.UNSIGNED_BYTE, 1, this.format.compression!.byteLength(width, height), 1)
    );
  }
}

import { encode } from "fast-png";

/** Up to 255 colours on a clear background, which keeps the PNG small. */
export class Picture {
  private readonly pixels: Uint8Array;
  private readonly colours = new Map<number, number>();

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.pixels = new Uint8Array(width * height);
  }

  fill(left: number, top: number, width: number, height: number, colour: number): void {
    if (!this.colours.has(colour)) this.colours.set(colour, this.colours.size + 1);
    if (this.colours.size > 255) throw new Error("A picture has more than 255 colours");
    for (let y = Math.max(top, 0); y < Math.min(top + height, this.height); y++) {
      for (let x = Math.max(left, 0); x < Math.min(left + width, this.width); x++) {
        this.pixels[y * this.width + x] = this.colours.get(colour)!;
      }
    }
  }

  toPng(): Uint8Array {
    const opaque = [...this.colours.keys()].map((colour) => [colour >> 16, (colour >> 8) & 255, colour & 255, 255]);
    const { width, height, pixels: data } = this;
    const palette = [[255, 255, 255, 0], ...opaque];
    return encode({ width, height, data, depth: 8, channels: 1, palette }, { zlib: { level: 9 } });
  }
}

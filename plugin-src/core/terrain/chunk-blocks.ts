export const CHUNK_WIDTH = 16;
/** The first entry of every palette. */
export const AIR = 0;

/** One chunk's blocks, as places in a landscape's palette, from the height `floor` to below `ceiling`. */
export class ChunkBlocks {
  /** Column by column, so that a column's blocks lie together. */
  private readonly cells: Uint8Array;
  private readonly height: number;

  constructor(
    readonly floor: number,
    readonly ceiling: number,
  ) {
    this.height = ceiling - floor;
    this.cells = new Uint8Array(CHUNK_WIDTH * CHUNK_WIDTH * this.height);
  }

  holds(x: number, y: number, z: number): boolean {
    return x >= 0 && x < CHUNK_WIDTH && z >= 0 && z < CHUNK_WIDTH && y >= this.floor && y < this.ceiling;
  }

  /** Air outside the chunk. */
  get(x: number, y: number, z: number): number {
    return this.holds(x, y, z) ? this.cells[this.indexOf(x, y, z)] : AIR;
  }

  /** Does nothing outside the chunk. */
  set(x: number, y: number, z: number, block: number): void {
    if (this.holds(x, y, z)) this.cells[this.indexOf(x, y, z)] = block;
  }

  /** Both ends are included. */
  fill(x: number, z: number, fromY: number, toY: number, block: number): void {
    for (let y = fromY; y <= toY; y++) this.set(x, y, z, block);
  }

  /** One below the floor for an empty column. */
  topOf(x: number, z: number): number {
    let y = this.ceiling - 1;
    while (y >= this.floor && this.get(x, y, z) === AIR) y--;
    return y;
  }

  /** Each unbroken stretch of one block in a column, but for air. */
  forEachRun(visit: (x: number, z: number, fromY: number, belowY: number, block: number) => void): void {
    const { cells, floor, height } = this;
    for (let column = 0; column < CHUNK_WIDTH * CHUNK_WIDTH; column++) {
      const bottom = column * height;
      let start = 0;
      for (let end = 1; end <= height; end++) {
        const block = cells[bottom + start];
        if (end < height && cells[bottom + end] === block) continue;
        if (block !== AIR) visit(column >> 4, column & 15, floor + start, floor + end, block);
        start = end;
      }
    }
  }

  private indexOf(x: number, y: number, z: number): number {
    return (x * CHUNK_WIDTH + z) * this.height + y - this.floor;
  }
}

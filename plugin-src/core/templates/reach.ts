const CHUNK_BLOCKS = 16;

/** The chunks that have a block within `reach` blocks of a point, along both axes. */
export class ChunkReach {
  constructor(
    private readonly centreX: number,
    private readonly centreZ: number,
    private readonly reach: number,
  ) {}

  includes(chunkX: number, chunkZ: number): boolean {
    return this.covers(this.centreX, chunkX) && this.covers(this.centreZ, chunkZ);
  }

  private covers(centre: number, chunk: number): boolean {
    return chunk >= chunkOf(centre - this.reach) && chunk <= chunkOf(centre + this.reach);
  }
}

export function chunkOf(block: number): number {
  return Math.floor(block / CHUNK_BLOCKS);
}

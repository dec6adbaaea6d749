/** The square that a realm's border encloses. Its centre is a corner of a block and its size is even. */
export class Bounds {
  readonly minX: number;
  readonly minZ: number;
  /** The first coordinates that are outside. */
  readonly maxX: number;
  readonly maxZ: number;

  constructor(
    readonly centreX: number,
    readonly centreZ: number,
    readonly size: number,
  ) {
    this.minX = centreX - size / 2;
    this.minZ = centreZ - size / 2;
    this.maxX = centreX + size / 2;
    this.maxZ = centreZ + size / 2;
  }

  /** For positions and for the coordinates of blocks alike. */
  contains(x: number, z: number): boolean {
    return x >= this.minX && x < this.maxX && z >= this.minZ && z < this.maxZ;
  }

  /** Along the axis on which it is further out, as the game measures it. 0 inside. */
  distanceOutside(x: number, z: number): number {
    return Math.max(0, this.minX - x, x - this.maxX, this.minZ - z, z - this.maxZ);
  }
}

// Only +, -, *, / and square roots shape the land: every machine rounds those alike, unlike powers and sines.

const TWO_TO_THE_32 = 4294967296;

/** 32 well-mixed bits, with a sign. */
export function hash(seed: number, x: number, z: number): number {
  let bits = Math.imul(seed ^ Math.imul(x, 0x2c1b3c6d), 0x297a2d39);
  bits = Math.imul(bits ^ (bits >>> 15) ^ Math.imul(z, 0x3d4d51cb), 0x45d9f3b5);
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  return bits ^ (bits >>> 15);
}

/** A run of random numbers that belongs to one place, so that every chunk that asks gets the same. */
export class Dice {
  private readonly seed: number;
  private thrown = 0;

  constructor(seed: number, x: number, z: number) {
    this.seed = hash(seed, x, z);
  }

  /** From 0 to below 1. */
  next(): number {
    return (hash(this.seed, this.thrown++, 0) >>> 0) / TWO_TO_THE_32;
  }

  /** Both ends are included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  chance(share: number): boolean {
    return this.next() < share;
  }
}

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** 0 at `from` and 1 at `to`, with no kink at either. `from` may be the larger. */
export function ramp(value: number, from: number, to: number): number {
  const share = Math.max(0, Math.min(1, (value - from) / (to - from)));
  return share * share * (3 - 2 * share);
}

/** Smooth, with about one rise or dip in each unit, and mostly between -0.6 and 0.6. */
export function noise(seed: number, x: number, z: number): number {
  // Gradient noise is 0 at whole coordinates, so each seed gets a lattice of its own.
  const shift = hash(seed, 1, 1);
  const east = x + (shift & 255) / 256;
  const south = z + ((shift >> 8) & 255) / 256;
  const cellX = Math.floor(east) | 0;
  const cellZ = Math.floor(south) | 0;
  const dx = east - cellX;
  const dz = south - cellZ;
  const across = ramp(dx, 0, 1);
  const near = mix(slope(seed, cellX, cellZ, dx, dz), slope(seed, cellX + 1, cellZ, dx - 1, dz), across);
  const far = mix(slope(seed, cellX, cellZ + 1, dx, dz - 1), slope(seed, cellX + 1, cellZ + 1, dx - 1, dz - 1), across);
  return mix(near, far, ramp(dz, 0, 1));
}

/** `noise` with two finer layers on top. */
export function roughNoise(seed: number, x: number, z: number): number {
  return noise(seed, x, z) + noise(seed + 101, x * 2.1, z * 2.1) * 0.45 + noise(seed + 202, x * 4.3, z * 4.3) * 0.18;
}

/** Slices of `noise`, one for each unit of height, blended. */
export function solidNoise(seed: number, x: number, y: number, z: number): number {
  const slice = Math.floor(y) | 0;
  return mix(noise(hash(seed, slice, 0), x, z), noise(hash(seed, slice + 1, 0), x, z), y - slice);
}

function slope(seed: number, cellX: number, cellZ: number, dx: number, dz: number): number {
  const bits = hash(seed, cellX, cellZ);
  return (((bits & 255) - 127.5) * dx + (((bits >> 8) & 255) - 127.5) * dz) / 80;
}

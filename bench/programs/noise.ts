// Fills chunks of terrain from octaves of gradient noise, and carves caves into them.
import { Random } from "./random.ts";

const WIDTH = 16;
const HEIGHT = 96;
const SEA_LEVEL = 48;

enum Block {
  Air,
  Stone,
  Dirt,
  Grass,
  Water,
}

const fade = (t: number): number => t * t * t * (t * (t * 6 - 15) + 10);
const lerp = (t: number, a: number, b: number): number => a + t * (b - a);

function gradient(hash: number, x: number, y: number, z: number): number {
  const h = hash & 15;
  const u = h < 8 ? x : y;
  const v = h < 4 ? y : h === 12 || h === 14 ? x : z;
  return ((h & 1) === 0 ? u : -u) + ((h & 2) === 0 ? v : -v);
}

class Noise {
  private readonly permutation: number[];

  constructor(random: Random) {
    const order = Array.from({ length: 256 }, (_, i) => i);
    for (let i = order.length - 1; i > 0; i--) {
      const j = random.below(i + 1);
      [order[i], order[j]] = [order[j], order[i]];
    }
    this.permutation = [...order, ...order];
  }

  at(x: number, y: number, z: number): number {
    const p = this.permutation;
    const cellX = Math.floor(x);
    const cellY = Math.floor(y);
    const cellZ = Math.floor(z);
    const dx = x - cellX;
    const dy = y - cellY;
    const dz = z - cellZ;
    const a = p[cellX & 255] + (cellY & 255);
    const b = p[(cellX & 255) + 1] + (cellY & 255);
    const aa = p[a] + (cellZ & 255);
    const ab = p[a + 1] + (cellZ & 255);
    const ba = p[b] + (cellZ & 255);
    const bb = p[b + 1] + (cellZ & 255);
    const u = fade(dx);
    const v = fade(dy);
    const near = lerp(
      v,
      lerp(u, gradient(p[aa], dx, dy, dz), gradient(p[ba], dx - 1, dy, dz)),
      lerp(u, gradient(p[ab], dx, dy - 1, dz), gradient(p[bb], dx - 1, dy - 1, dz)),
    );
    const far = lerp(
      v,
      lerp(u, gradient(p[aa + 1], dx, dy, dz - 1), gradient(p[ba + 1], dx - 1, dy, dz - 1)),
      lerp(u, gradient(p[ab + 1], dx, dy - 1, dz - 1), gradient(p[bb + 1], dx - 1, dy - 1, dz - 1)),
    );
    return lerp(fade(dz), near, far);
  }

  octaves(x: number, z: number, count: number): number {
    let total = 0;
    let amplitude = 1;
    let frequency = 1;
    for (let i = 0; i < count; i++) {
      total += this.at(x * frequency, 0.5, z * frequency) * amplitude;
      amplitude /= 2;
      frequency *= 2;
    }
    return total;
  }
}

function generateChunk(noise: Noise, chunkX: number, chunkZ: number): Uint8Array {
  const blocks = new Uint8Array(WIDTH * WIDTH * HEIGHT);
  for (let x = 0; x < WIDTH; x++) {
    for (let z = 0; z < WIDTH; z++) {
      const worldX = chunkX * WIDTH + x;
      const worldZ = chunkZ * WIDTH + z;
      const surface = Math.floor(SEA_LEVEL + 20 * noise.octaves(worldX / 64, worldZ / 64, 5));
      for (let y = 0; y < HEIGHT; y++) {
        let block = Block.Air;
        if (y > surface) block = y <= SEA_LEVEL ? Block.Water : Block.Air;
        else if (y === surface) block = Block.Grass;
        else if (y > surface - 4) block = Block.Dirt;
        else if (noise.at(worldX / 12, y / 8, worldZ / 12) < 0.4) block = Block.Stone;
        blocks[(y * WIDTH + z) * WIDTH + x] = block;
      }
    }
  }
  return blocks;
}

export function run(size: number): string {
  const noise = new Noise(new Random(42));
  const counts = [0, 0, 0, 0, 0];
  for (let i = 0; i < size; i++) {
    for (const block of generateChunk(noise, (i % 8) - 4, Math.floor(i / 8) - 2)) counts[block]++;
  }
  return counts.join(" ");
}

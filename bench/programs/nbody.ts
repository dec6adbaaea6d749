// Moves a small cluster of stars under gravity.
import { Random } from "./random.ts";

const TIME_STEP = 0.001;
const SOFTENING = 0.01;

interface Star {
  x: number;
  y: number;
  z: number;
  vx: number;
  vy: number;
  vz: number;
  mass: number;
}

function advance(stars: Star[]): void {
  for (let i = 0; i < stars.length; i++) {
    const a = stars[i];
    for (let j = i + 1; j < stars.length; j++) {
      const b = stars[j];
      const dx = a.x - b.x;
      const dy = a.y - b.y;
      const dz = a.z - b.z;
      const squared = dx * dx + dy * dy + dz * dz + SOFTENING;
      const pull = TIME_STEP / (squared * Math.sqrt(squared));
      a.vx -= dx * b.mass * pull;
      a.vy -= dy * b.mass * pull;
      a.vz -= dz * b.mass * pull;
      b.vx += dx * a.mass * pull;
      b.vy += dy * a.mass * pull;
      b.vz += dz * a.mass * pull;
    }
  }
  for (const star of stars) {
    star.x += TIME_STEP * star.vx;
    star.y += TIME_STEP * star.vy;
    star.z += TIME_STEP * star.vz;
  }
}

export function run(size: number): string {
  const random = new Random(1);
  const stars: Star[] = [];
  for (let i = 0; i < 12; i++) {
    stars.push({ x: random.next(), y: random.next(), z: random.next(), vx: 0, vy: 0, vz: 0, mass: random.next() });
  }
  for (let step = 0; step < size * 1000; step++) advance(stars);
  let energy = 0;
  for (const { vx, vy, vz, mass } of stars) energy += 0.5 * mass * (vx ** 2 + vy ** 2 + vz ** 2);
  return String(Math.floor(energy * 1e9));
}

import { CENTRE } from "../landscape.ts";
import { hash, mix, noise, ramp, roughNoise } from "../noise.ts";
import type { Recipe } from "../recipe.ts";
import type { Style } from "./styles.ts";

/** The top of all water. With one level everywhere, none has anywhere to flow. */
export const SEA = 62;
export const CLEARING_HEIGHT = SEA + 3;
/** Leaves room for the tallest tree under the lowest ceiling of any version, 256. */
export const HIGHEST_GROUND = 200;
const POND_RADIUS = 11;
const POND_OFFSET = 15;
const HILL_OFFSET = 21;
const HILL_RADIUS = 27;

/**
 * The height of the ground. Chance alone would often fill a small realm with one slope or one lake, so the middle is
 * laid out: a level clearing, a pond towards one corner and a hill towards the opposite one. That fades into the wild.
 */
export class Relief {
  /** The pond's corner: 1 or -1 each. */
  readonly pondEast: number;
  readonly pondSouth: number;
  private readonly hilliness: number;
  private readonly wetness: number;

  constructor(
    recipe: Recipe,
    private readonly style: Style,
    private readonly seed: number,
  ) {
    const corner = hash(seed, 0, 0);
    this.pondEast = (corner & 2) - 1;
    this.pondSouth = ((corner >> 1) & 2) - 1;
    this.hilliness = recipe.hills / 100;
    this.wetness = (style.wetness * recipe.water) / 100;
  }

  heightAt(x: number, z: number): number {
    // Every outline is drawn on bent coordinates, which keeps circles from looking like circles.
    const bentX = x + noise(this.seed + 1, x / 17, z / 17) * 6.5;
    const bentZ = z + noise(this.seed + 2, x / 17, z / 17) * 6.5;
    const fromCentre = distanceFromCentre(x, z);
    const lowland = mix(CLEARING_HEIGHT + 0.5, SEA + 4 + this.swell(x, z) * this.hilliness, ramp(fromCentre, 6, 30));
    const wildness = ramp(fromCentre, 30, 85);

    let height = lowland + this.rise(bentX, bentZ, wildness) * this.hilliness;
    height = mix(Math.max(height, SEA + 1), CLEARING_HEIGHT + 0.5, ramp(fromCentre, 17, 7));
    if (this.wetness > 0) {
      height = sink(height, this.nearnessToWater(bentX, bentZ) - (1 - wildness) * 3);
      height = sink(height, this.nearnessToPond(bentX, bentZ));
    }
    // Again, since the pond's bank may have cut into it.
    height = mix(height, CLEARING_HEIGHT + 0.5, ramp(fromCentre, 13, 4));
    return Math.min(Math.floor(height), HIGHEST_GROUND);
  }

  /** A place beside the clearing that has trees even in open land. */
  fromCopse(x: number, z: number): number {
    return distanceFromCentre(x - this.pondEast * 19, z + this.pondSouth * 12);
  }

  /** A basin with a shallower bay, which curves round the clearing. */
  private nearnessToPond(x: number, z: number): number {
    const basin = distanceFromCentre(x - this.pondEast * POND_OFFSET, z - this.pondSouth * POND_OFFSET);
    const bay = distanceFromCentre(x - this.pondEast * 2, z - this.pondSouth * 21) + 4;
    return 1 - Math.min(basin, bay) / POND_RADIUS;
  }

  private swell(x: number, z: number): number {
    const { seed, style } = this;
    if (style.climate !== "dry") return (roughNoise(seed + 3, x / 42, z / 42) + 0.15) * style.swells;
    // Dunes: sharp crests that run across one wind.
    return (0.9 - Math.abs(noise(seed + 3, (x + z * 0.5) / 24, (z - x * 0.5) / 55)) * 2.2) * style.swells;
  }

  private rise(x: number, z: number, wildness: number): number {
    const { seed, style } = this;
    const fromHill = distanceFromCentre(x + this.pondEast * HILL_OFFSET, z + this.pondSouth * HILL_OFFSET);
    const shape = roughNoise(seed + 5, x / 75, z / 75);
    if (style.climate === "dry") {
      const mesa = shape + noise(seed + 4, x / 200, z / 200) * 0.6 - (1 - wildness);
      const mesas = ramp(mesa, 0.42, 0.5) * 0.55 + ramp(mesa, 0.66, 0.72) * 0.45;
      return Math.max(
        mesas * style.hills,
        (ramp(fromHill, 15, 11) * 0.55 + ramp(fromHill, 9, 6.5) * 0.45) * style.homeHill,
      );
    }
    const range = ramp(noise(seed + 4, x / 200, z / 200), -0.45, 0.45);
    const hills = Math.max(0, shape * 0.6 + 0.45) * mix(0.2, 1, range) * style.hills;
    return (
      hills * wildness + ramp(fromHill, HILL_RADIUS, 0) * style.homeHill * (1 + noise(seed + 6, x / 11, z / 11) * 0.25)
    );
  }

  /** As `sink` takes it. */
  private nearnessToWater(x: number, z: number): number {
    const { seed, wetness } = this;
    const lake = (roughNoise(seed + 7, x / 130, z / 130) - mix(0.8, 0.46, Math.min(wetness, 2))) * 3.5;
    const riverWidth = 0.035 * Math.min(wetness, 2) + 0.005;
    const river =
      (riverWidth - Math.abs(noise(seed + 8, x / 230, z / 230) + noise(seed + 9, x / 60, z / 60) * 0.12)) * 9;
    return Math.max(lake, river * (river > 0 ? 2 : 0.6));
  }
}

export function distanceFromCentre(x: number, z: number): number {
  return Math.sqrt((x - CENTRE) * (x - CENTRE) + (z - CENTRE) * (z - CENTRE));
}

/** Lowers ground towards water. `nearness` is -1 where the valley begins, 0 at the shore and 1 where it is deepest. */
function sink(height: number, nearness: number): number {
  if (nearness <= 0) return Math.min(height, mix(height, SEA + 0.4, ramp(nearness, -1, 0.05)));
  return Math.min(height, SEA - 0.01 - Math.min(nearness, 1) * 6);
}

import { Player } from "java:org.bukkit.entity";
import type { Probed } from "../../core/display/adapter-choice.ts";
import type { BorderView } from "../../core/display/ports.ts";

/** A border whose numbers every server accepts. One at rest has `from` equal to `to`, and no `millis`. */
export interface Shape {
  readonly centreX: number;
  readonly centreZ: number;
  readonly from: number;
  readonly to: number;
  readonly millis: number;
  readonly warningDistance: number;
  readonly warningSeconds: number;
}

/** One way to do what not every server's API can. */
export interface Adapter extends Probed {
  /** `scale` is what the client divides the centre by in the player's world. */
  showBorder(player: Player, shape: Shape, scale: number): void;
  /** Forgets the player's own border, if the adapter keeps one. */
  releaseBorder(player: Player): void;
  /** The player must have a menu open. */
  retitle(player: Player, title: string): boolean;
  recentTps(): number[];
}

export const LARGEST_BORDER = 59_999_968;

export function shapeOf({ centreX, centreZ, size, growth, warningDistance, warningSeconds }: BorderView): Shape {
  const fit = (side: number): number => Math.min(Math.max(side, 1), LARGEST_BORDER);
  const millis = growth === undefined || growth.from === size ? 0 : Math.max(Math.round(growth.millis), 0);
  return {
    centreX,
    centreZ,
    from: fit(growth !== undefined && millis > 0 ? growth.from : size),
    to: fit(size),
    millis,
    warningDistance: Math.round(warningDistance),
    warningSeconds: Math.round(warningSeconds),
  };
}

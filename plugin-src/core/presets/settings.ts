import type { Fields } from "../config/fields.ts";
import type { Vocabulary } from "../config/settings.ts";
import { FLAG, MATERIAL, oneOf, wholeNumber } from "../config/value-types.ts";
import { message } from "../messages/message.ts";
import { closest, didYouMean } from "../spelling.ts";
import type { ServerNames } from "./ports.ts";

export type BoundaryShape = "square" | "circle";

export interface BoundarySettings {
  readonly isEnabled: boolean;
  readonly shape: BoundaryShape;
  /** In lower case. */
  readonly block: string;
  readonly height: number;
}

export interface PresetsSettings {
  readonly boundary: BoundarySettings;
}

const SHAPES: readonly BoundaryShape[] = ["square", "circle"];
const MATERIAL_KEY = "boundary.material";

export function readPresetsSettings(fields: Fields, _vocabulary: Vocabulary): PresetsSettings {
  return {
    boundary: {
      isEnabled: fields.value("boundary.enabled", FLAG, false),
      shape: fields.value("boundary.shape", oneOf(SHAPES), "square"),
      block: fields.value(MATERIAL_KEY, MATERIAL, "STONE_BRICKS").toLowerCase(),
      height: fields.value("boundary.height", wholeNumber(1, 8), 1),
    },
  };
}

export function checkBoundaryBlock(
  fields: Fields,
  { isEnabled, block }: BoundarySettings,
  materials: readonly string[],
  server: ServerNames,
): void {
  if (!isEnabled || server.isSolid(block)) return;
  const meant = closest(block, materials)?.toLowerCase();
  const hint = didYouMean(meant !== undefined && server.isSolid(meant) ? meant : undefined);
  fields.mistake(MATERIAL_KEY, message("preset.not-solid", { key: MATERIAL_KEY, block, hint }));
}

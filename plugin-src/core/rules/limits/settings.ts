import type { Fields } from "../../config/fields.ts";
import { type ValueType, wholeNumber } from "../../config/value-types.ts";
import { message } from "../../messages/message.ts";
import { closest, didYouMean, plain } from "../../spelling.ts";
import { blockKind, ENTITY_NAMES, entityKind, UNLIMITABLE } from "./kinds.ts";

/** For each kind or group, the most that a realm may have at each level. The last holds for all later levels. */
export type LimitTable = ReadonlyMap<string, readonly number[]>;

export interface LimitSettings {
  readonly blocks: LimitTable;
  readonly entities: LimitTable;
}

export const HIGHEST_LIMIT = 100_000;

const SHIPPED_BLOCKS: LimitTable = new Map([
  ["hopper", [32, 48, 64, 96, 128]],
  ["spawner", [4, 6, 8, 12, 16]],
]);
const SHIPPED_ENTITIES: LimitTable = new Map([
  ["animals", [60, 80, 100, 150, 200]],
  ["monsters", [100]],
  ["villager", [16, 24, 32, 48, 64]],
  ["vehicles", [24, 32, 48, 64]],
  ["decorations", [100, 150, 200, 300, 400]],
]);

const COUNT = wholeNumber(0, HIGHEST_LIMIT);
const LIMIT: ValueType<number> = {
  expected: message("expected.limit", { most: `${HIGHEST_LIMIT}` }),
  words: ["unlimited"],
  parse: (text) => (["unlimited", "-1"].includes(plain(text)) ? Infinity : COUNT.parse(text)),
};

export function limitAt(table: LimitTable, name: string, level: number): number {
  const byLevel = table.get(name);
  return byLevel === undefined ? Infinity : byLevel[Math.max(1, Math.min(level, byLevel.length)) - 1];
}

export function readLimits(fields: Fields, materials: readonly string[]): LimitSettings {
  const blockNames = (): string[] => materials.map(blockKind);
  return {
    blocks: readTable(fields, "limits.blocks", SHIPPED_BLOCKS, blockKind, blockNames),
    entities: readTable(fields, "limits.entities", SHIPPED_ENTITIES, entityKind, () => ENTITY_NAMES),
  };
}

/** A section that is there replaces the shipped one, so that deleting a line lifts that limit. */
function readTable(
  fields: Fields,
  section: string,
  shipped: LimitTable,
  kindOf: (name: string) => string,
  knownNames: () => readonly string[],
): LimitTable {
  const written = fields.keysOf(section);
  if (written === undefined) return shipped;
  const table = new Map<string, readonly number[]>();
  for (const name of written) {
    const key = `${section}.${name}`;
    const kind = kindOf(plain(name));
    const findings = fields.findings.length;
    const byLevel = fields.list(key, LIMIT, []);
    if (UNLIMITABLE.includes(kind)) {
      fields.mistake(key, message("limit.impossible", { key }));
    } else if (table.has(kind)) {
      fields.mistake(key, message("limit.repeated", { key, name: kind }));
    } else if (fields.findings.length === findings && byLevel.length === 0) {
      fields.warn(key, message("limit.no-value", { key }));
    } else if (byLevel.length > 0) {
      table.set(kind, byLevel);
      // Only a warning, since it may be a mod's, or from a later version.
      if (!shipped.has(kind) && !knownNames().includes(kind)) {
        fields.warn(key, message("limit.unknown", { key, name, hint: didYouMean(closest(kind, knownNames())) }));
      }
    }
  }
  return table;
}

import type { Right } from "../roles/right.ts";

/** `fixture` is all the rest: frames, armour stands, crystals, items, and whatever a mod or a later version adds. */
export type EntityKind = "animal" | "monster" | "vehicle" | "cargo" | "fixture";

const TO_USE: Readonly<Record<EntityKind, Right>> = {
  animal: "animals",
  // Naming one, or bartering with it, is no self-defence.
  monster: "animals",
  vehicle: "vehicles",
  cargo: "containers",
  fixture: "build",
};

const TO_HARM: Readonly<Record<EntityKind, Right>> = {
  animal: "animals",
  monster: "monsters",
  vehicle: "vehicles",
  cargo: "vehicles",
  fixture: "build",
};

export function rightToUseEntity(kind: EntityKind): Right {
  return TO_USE[kind];
}

export function rightToHarmEntity(kind: EntityKind): Right {
  return TO_HARM[kind];
}

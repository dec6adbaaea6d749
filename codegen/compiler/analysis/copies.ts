import type { Expression } from "../ir/nodes.ts";
import { admits, soleType, type ShapeFamily } from "../ir/types.ts";
import type { Reach } from "./reach.ts";
import type { Usage } from "./usage.ts";

/** `{ ...source, name: value }`. */
export interface UpdatedCopy {
  readonly family: ShapeFamily;
  readonly source: Expression;
  readonly updates: readonly { readonly name: string; readonly value: Expression }[];
}

/** Recognises a copy of an object that can only have the copy's own shape. */
export function updatedCopy(
  { entries, shape }: Expression<"record">,
  usage: Usage,
  reach: Reach,
): UpdatedCopy | undefined {
  const [first, ...others] = entries;
  const family = shape?.family;
  if (family?.kind !== "shape" || first?.kind !== "spread" || !usage.isStatic(first.value.type)) return undefined;
  const original = soleType(first.value.type);
  const sources =
    original?.kind === "object" && !admits(first.value.type, "null") && reach.sources.get(original.family);
  if (!sources || sources.size !== 1 || !sources.has(family)) return undefined;
  const updates = others.flatMap((entry) => {
    const name = entry.kind === "value" && entry.key.kind === "literal" ? String(entry.key.value) : undefined;
    return entry.kind === "value" && name !== undefined && family.names.includes(name)
      ? [{ name, value: entry.value }]
      : [];
  });
  return updates.length === others.length ? { family, source: first.value, updates } : undefined;
}

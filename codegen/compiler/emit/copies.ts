import { updatedCopy } from "../analysis/copies.ts";
import type { Expression } from "../ir/nodes.ts";
import type { Expr } from "../java/ast.ts";
import { binary, constant, helper, NULL_VALUE, run, runtimeField } from "../java/build.ts";
import * as java from "../java/types.ts";
import type { Body } from "./body.ts";
import { emitAs } from "./expressions.ts";
import { blankOf, fieldsOf } from "./literals.ts";
import { memberWriter } from "./members.ts";

/** `{ ...point, x: 1 }` as a call of the constructor, where the original has the very class that the copy will have. */
export function emitUpdatedCopy(body: Body, record: Expression<"record">): Expr | undefined {
  const { analyses, types, facts } = body.em;
  const copy = updatedCopy(record, analyses.usage, analyses.reach);
  if (!copy) return undefined;
  const { family, updates } = copy;
  const type = types.concreteType(family);
  let source = body.temporary(emitAs(body, copy.source, type), "original");
  const { isDefined } = facts.of(copy.source);
  if (!isDefined) {
    const empty = helper("Struct.withKeys", type, blankOf(body, family), runtimeField("Keys.NONE", java.OBJECT));
    const condition = binary(source, "!=", NULL_VALUE);
    source = body.temporary({ kind: "conditional", condition, whenTrue: source, whenFalse: empty, type }, "original");
  }
  // The original's keys and fields are read before the new values are worked out, which might change them.
  const created = body.temporary(
    helper("Copies.keysOf", type, source, {
      kind: "new",
      type,
      args: fieldsOf(body, family).map(({ javaName, type }) => ({
        kind: "field",
        target: source,
        name: javaName,
        type,
      })),
    }),
    "copy",
  );
  for (const { name, value } of updates) {
    const writer = memberWriter(body, type, name);
    if (!writer.usesTargetTwice && !isDefined)
      body.add(run(helper("Copies.define", java.VOID, created, constant(name))));
    body.add(run(writer.write(created, emitAs(body, value, writer.type))));
  }
  return created;
}

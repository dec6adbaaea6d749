import { Captures } from "../analysis/captures.ts";
import type { Usage } from "../analysis/usage.ts";
import type { Families } from "../ir/families.ts";
import type { Expression } from "../ir/nodes.ts";
import { isCollectionClass, libraryBaseOf, type FunctionDef, type Program } from "../ir/program.ts";
import { forEachChild, type Node } from "../ir/walk.ts";
import { inlineCallback } from "./callbacks.ts";
import { withoutCursor } from "./cursors.ts";
import { fuseIntoReduce } from "./fusion.ts";
import { findRepeated } from "./repetition.ts";
import { listsOf, replace, sizeOf } from "./rewriting.ts";
import { withoutComparator } from "./sorting.ts";
import { withStorage } from "./storage.ts";
import { switchToTests, type Tags } from "./tags.ts";
import { typeNumberTables } from "./untyped-arrays.ts";

/** A function with more nodes than this is left as it is, so that it comes no closer to the JVM's limits. */
const MAX_HOST_SIZE = 1500;

/**
 * Rewrites a checked program in place into one that does the same with less work, and gives its new captures. Every
 * check has seen the program as it was written.
 */
export function optimise(program: Program, families: Families, captures: Captures, usage: Usage, tags: Tags): Captures {
  // A subclass may override the methods that the rewrites do without.
  const extended = new Set(program.classes.map(libraryBaseOf).filter(isCollectionClass));
  if (!extended.has("JsArray")) typeNumberTables(captures, families);
  const members = program.classes.flatMap((each) => [...each.members.values()]);
  const computed = new Set(members.filter(({ kind }) => kind !== "field").map(({ name }) => name));
  const isField = ({ target, name }: Expression<"get">): boolean => usage.isStatic(target.type) && !computed.has(name);
  const filled = new Set<Node>();
  const repeated = findRepeated(captures);
  const constructors = new Set(program.classes.filter(({ base }) => base).map((each) => each.constructorDef));
  const takesLoops = (fn: FunctionDef): boolean =>
    !extended.has("JsArray") &&
    !fn.isAsync &&
    !fn.isGenerator &&
    !constructors.has(fn) &&
    sizeOf(fn.body) < MAX_HOST_SIZE;

  // Inner functions come later, and must be ready before they are inlined.
  for (const fn of [...captures.functions.keys()].reverse()) {
    const mayInline = takesLoops(fn);
    const visit = (node: Node): void => {
      // `fill` picks the storage itself.
      if (node.kind === "callMethod" && node.name === "fill") filled.add(node.target);
      if (node.kind === "callMethod" && mayInline && repeated.has(node)) fuseIntoReduce(node, isField);
      forEachChild(node, visit);
      if (node.kind === "library" && !filled.has(node)) replace(node, withStorage({ ...node }));
      const better =
        node.kind === "switch"
          ? switchToTests(node, tags)
          : node.kind === "logical"
            ? withDefaultInside(node)
            : mayInline && repeated.has(node) && inlineCallback(node as Expression, captures);
      if (better) replace(node, better);
      const sorting = node.kind === "callMethod" && !extended.has("JsArray") && withoutComparator(node);
      if (sorting) replace(node, sorting);
      if (!extended.has("JsMap")) for (const list of listsOf(node)) withoutCursor(list);
    };
    fn.body.forEach(visit);
    if (!extended.has("JsMap")) withoutCursor(fn.body);
  }
  return new Captures(program);
}

/** `a?.b ?? 0` as `a ? a.b ?? 0 : 0`, so that an integer never has to make room for `undefined`. */
function withDefaultInside(node: Expression<"logical">): Expression | undefined {
  const { operator, left, right, type } = node;
  if (operator !== "??" || type.kind !== "number" || right.kind !== "literal" || left.kind !== "conditional") return;
  if (left.whenTrue.kind !== "literal" || left.whenTrue.value !== undefined) return;
  return { ...left, whenTrue: right, whenFalse: { ...node, left: left.whenFalse }, type };
}

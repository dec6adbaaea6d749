import type { Reach } from "../analysis/reach.ts";
import { rootFunctions, type Usage } from "../analysis/usage.ts";
import { constantOf } from "../ir/build.ts";
import type { Expression, LiteralValue, Statement } from "../ir/nodes.ts";
import type { Program } from "../ir/program.ts";
import { BOOLEAN, presentMembers, type ShapeFamily } from "../ir/types.ts";
import { forEachNode } from "../ir/walk.ts";
import { findAll } from "./rewriting.ts";

const MAX_VARIANTS = 16;

/** The one shape that can have a tag, and whether all its objects have it. */
export interface Variant {
  readonly family: ShapeFamily;
  readonly isSoleTag: boolean;
}

/** Which constants each shape's literals give its properties, so that a test of a tag can be a test of the class. */
export class Tags {
  private readonly literals = new Map<ShapeFamily, Expression<"struct" | "record">[]>();
  private readonly constants = new Map<string, ReadonlySet<LiteralValue> | undefined>();

  constructor(
    program: Program,
    private readonly usage: Usage,
    private readonly reach: Reach,
  ) {
    for (const fn of rootFunctions(program)) {
      forEachNode(fn.body, (node) => {
        if ((node.kind !== "struct" && node.kind !== "record") || !node.shape) return;
        const family = node.shape.family as ShapeFamily;
        if (!this.literals.has(family)) this.literals.set(family, []);
        this.literals.get(family)!.push(node);
      });
    }
  }

  /** For `subject === tag`, where the subject is a property of a variable that may hold several shapes. */
  variantOf(subject: Expression, tag: Expression): Variant | undefined {
    const wanted = constantOf(tag)?.value;
    if (subject.kind !== "get" || subject.target.kind !== "variable" || wanted == null || wanted !== wanted) return;
    const { name, target } = subject;
    const { usage } = this;
    if (
      !usage.isStatic(target.type) ||
      [usage.assigned, usage.storedByKey, usage.deleted].some((each) => each.has(name))
    )
      return;
    const sets = presentMembers(target.type).flatMap(
      (member) => (member.kind === "object" && this.reach.sources.get(member.family)) || [],
    );
    if (sets.reduce((sum, set) => sum + set.size, 0) > MAX_VARIANTS) return;
    const sources = [...new Set(sets.flatMap((set) => [...set]))];
    const candidates = sources.filter(
      (source) => source.kind === "class" || (this.constantsOf(source, name)?.has(wanted) ?? true),
    );
    const [family] = candidates;
    const tags = candidates.length === 1 && family.kind === "shape" ? this.constantsOf(family, name) : undefined;
    return tags && sources.length > 1 ? { family: family as ShapeFamily, isSoleTag: tags.size === 1 } : undefined;
  }

  private constantsOf(family: ShapeFamily, name: string): ReadonlySet<LiteralValue> | undefined {
    const key = `${family.id} ${name}`;
    if (!this.constants.has(key)) {
      const values = (this.literals.get(family) ?? []).map((node) => {
        const field = node.kind === "struct" ? node.fields.findLast((each) => each.name === name) : undefined;
        return field && constantOf(field.value);
      });
      this.constants.set(key, values.every(Boolean) ? new Set(values.map((each) => each!.value)) : undefined);
    }
    return this.constants.get(key);
  }
}

/** A `switch` on a tag as a chain of tests, if no case runs on into the next. */
export function switchToTests({ value, cases, target }: Statement<"switch">, tags: Tags): Statement | undefined {
  const leaves = ({ body }: { readonly body: readonly Statement[] }): boolean => {
    const last = body.at(-1);
    return last?.kind === "block"
      ? !last.target && leaves(last)
      : ["break", "continue", "return", "throw"].includes(last?.kind ?? "");
  };
  const isFit = cases.every(
    (clause, index) =>
      (clause.test ? tags.variantOf(value, clause.test) : index === cases.length - 1) &&
      (leaves(clause) || clause.body.length === 0 || index === cases.length - 1),
  );
  if (!isFit || !cases[0]?.test) return undefined;
  const trimmed = (body: readonly Statement[]): readonly Statement[] => {
    const last = body.at(-1);
    if (last?.kind === "block" && !last.target && body.length === 1) return trimmed(last.body);
    return last?.kind === "break" && last.target === target ? body.slice(0, -1) : body;
  };
  const chainFrom = (start: number): readonly Statement[] => {
    const found = cases.findIndex((clause, index) => index >= start && clause.body.length > 0);
    if (found < 0) return [];
    const body = trimmed(cases[found].body);
    if (!cases[found].test) return body;
    const condition = cases
      .slice(start, found + 1)
      .map(({ test }): Expression => ({ kind: "equals", loose: false, left: value, right: test!, type: BOOLEAN }))
      .reduce((left, right) => ({ kind: "logical", operator: "||", left, right, type: BOOLEAN }));
    return [{ kind: "if", condition, whenTrue: body, whenFalse: chainFrom(found + 1) }];
  };
  const body = chainFrom(0);
  if (body[0]?.kind !== "if") return undefined;
  const isLeftEarly = findAll(body, (node) => node.kind === "break" && node.target === target).length > 0;
  return isLeftEarly ? { kind: "block", body, target } : body[0];
}

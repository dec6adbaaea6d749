import { ts } from "ts-morph";
import { literal } from "../ir/build.ts";
import type { Expression, RecordEntry, Statement } from "../ir/nodes.ts";
import { UNKNOWN } from "../ir/types.ts";
import { memberKey } from "./classes.ts";
import type { Context } from "./context.ts";
import { syntheticFunction } from "./functions.ts";
import { lowerSymbol } from "./names.ts";
import { recordAs } from "./object-literals.ts";
import { bindName } from "./patterns.ts";
import { spanOf } from "./syntax.ts";
import { lowerLibraryMember } from "./library-values.ts";
import { libraryHolder } from "./library.ts";

/** A global such as `Math`, which has members but is no object here. */
export function isNamespaceLike(cx: Context, node: ts.Expression): boolean {
  return libraryHolder(cx, node) !== undefined;
}

/** `const { floor, max } = Math`. */
export function bindNamespaceMembers(
  cx: Context,
  pattern: ts.ObjectBindingPattern,
  holder: ts.Expression,
  out: Statement[],
): void {
  for (const element of pattern.elements) {
    const key = element.dotDotDotToken
      ? undefined
      : memberKey(cx, element.propertyName ?? (element.name as ts.Identifier));
    const value =
      key === undefined
        ? cx.refuse("unsupportedLibrary", element, holder.getText())
        : lowerLibraryMember(cx, element, holder, key);
    bindName(cx, element.name, value, out);
  }
}

/** A module or namespace as a value: a record of its exports, in which a variable is read when it is asked for. */
export function lowerNamespaceValue(cx: Context, node: ts.Expression, symbol: ts.Symbol): Expression {
  const exported = cx.checker
    .getExportsOfModule(symbol)
    .map((each) => ({ name: each.name, target: cx.throughImports(each) }))
    .filter(({ target }) => target.flags & ts.SymbolFlags.Value && !(target.flags & ts.SymbolFlags.ConstEnum));
  if (ts.isSourceFile(symbol.valueDeclaration!)) exported.sort((a, b) => (a.name < b.name ? -1 : 1));
  else exported.sort((a, b) => a.target.valueDeclaration!.pos - b.target.valueDeclaration!.pos);
  const entries = exported.map(({ name, target }): RecordEntry => {
    const value = lowerSymbol(cx, node, target, cx.types.ofSymbol(target));
    const isLet =
      target.flags & ts.SymbolFlags.Variable &&
      !(ts.getCombinedNodeFlags(target.valueDeclaration!) & ts.NodeFlags.Const);
    if (!isLet) return { kind: "value", key: literal(name), value };
    const type = { kind: "function", parameters: [], rest: undefined, result: UNKNOWN } as const;
    const getter: Expression = {
      kind: "closure",
      definition: syntheticFunction(type, spanOf(node), () => value),
      type,
    };
    return { kind: "accessor", key: literal(name), getter, setter: literal(undefined) };
  });
  return recordAs(cx, entries, cx.types.ofSymbol(symbol));
}

import { ts } from "ts-morph";
import { libraryCall, literal } from "../ir/build.ts";
import type { Expression } from "../ir/nodes.ts";
import { SYMBOL } from "../ir/types.ts";
import type { Context } from "./context.ts";
import { spanOf, symbolKey } from "./syntax.ts";

/** The key of the property that a symbol names, where its type says which symbol it is. */
export function keyOfSymbol(cx: Context, node: ts.Expression): string | undefined {
  const type = cx.checker.getTypeAtLocation(node);
  if (!(type.flags & ts.TypeFlags.UniqueESSymbol)) return undefined;
  const key = symbolKey((type as ts.UniqueESSymbolType).escapedName as string);
  const declaration = type.symbol.valueDeclaration!;
  if (cx.isLibrary(type.symbol) && key.includes("\uffff"))
    cx.refuse("unsupportedSyntax", node, `\`${node.getText()}\` as a property key`);
  cx.needs.add("propertyKey", declaration);
  return key;
}

/** Makes the symbol that a constant holds agree with the key that its properties were compiled with. */
export function withDeclaredKey(cx: Context, constant: ts.Symbol, value: Expression): Expression {
  const declaration = constant.valueDeclaration!;
  if (value.type !== SYMBOL || !cx.needs.has("propertyKey", declaration)) return value;
  const key = symbolKey((cx.checker.getTypeOfSymbol(constant) as ts.UniqueESSymbolType).escapedName as string);
  return libraryCall("JsSymbol", "declared", [value, literal(key)], SYMBOL, spanOf(declaration));
}

import { ts } from "ts-morph";
import type { Expression } from "../ir/nodes.ts";
import { isCollectionClass, libraryBaseOf, type ClassDef } from "../ir/program.ts";
import { collectionOf } from "../ir/type-queries.ts";
import { soleType } from "../ir/types.ts";
import type { Context } from "./context.ts";
import type { Access } from "./members.ts";

/** The runtime reaches the other members of a map or set, and all of an array's, without a virtual call. */
const OVERRIDABLE = new Set(["get", "set", "has", "delete", "clear", "add", "forEach"]);

/** In JavaScript these call the subclass's constructor for their result. */
const MAKE_THE_SAME_CLASS = new Set(["concat", "filter", "flat", "flatMap", "map", "slice", "splice"]);

export function checkCollectionOverride(cx: Context, node: ts.NamedDeclaration, owner: ClassDef, name: string): void {
  const base = libraryBaseOf(owner);
  if (!isCollectionClass(base) || name === "toString") return;
  if (base !== "JsArray" && OVERRIDABLE.has(name) && ts.isMethodDeclaration(node)) return;
  const global = cx.checker.resolveName(base!.slice("Js".length), undefined, ts.SymbolFlags.Interface, false)!;
  if (cx.types.namesOf(cx.checker.getDeclaredTypeOfSymbol(global)).includes(name)) {
    cx.refuse("unsupportedSyntax", node.name!, `Overriding \`${node.name!.getText()}\` of \`${global.name}\``);
  }
}

/** An instance of a subclass of a map, set or array is seen as that collection for the members that it inherits. */
export function asOwnerOfMember(cx: Context, node: Access, target: Expression): Expression {
  const type = collectionOf(cx.families, soleType(target.type));
  if (!type || (target.kind === "this" && target.asSuper)) return target;
  const member = cx.resolve(ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression);
  if (member && member.flags & ts.SymbolFlags.ClassMember && !cx.isLibrary(member)) return target;
  if (member && MAKE_THE_SAME_CLASS.has(member.name)) {
    cx.refuse("unsupportedSyntax", node, `\`${member.name}\` of a subclass of \`Array\``);
  }
  return { kind: "cast", value: target, type };
}

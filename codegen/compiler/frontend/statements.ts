import { ts } from "ts-morph";
import { evaluate, literal, read } from "../ir/build.ts";
import type { Statement } from "../ir/nodes.ts";
import { awaitedType } from "../ir/type-queries.ts";
import { soleType, UNDEFINED, UNKNOWN, type Type } from "../ir/types.ts";
import { lowerClass } from "./classes.ts";
import type { Context, Jump } from "./context.ts";
import { classDeclarationOf, isWriteTarget } from "./declarations.ts";
import { lowerEffect, lowerExpression, lowerInto } from "./expressions.ts";
import { lowerClosure } from "./functions.ts";
import { lowerLoop } from "./loops.ts";
import { bindName, declareVariable, widened } from "./patterns.ts";
import { isAmbient, runsAgain, spanOf } from "./syntax.ts";
import { isNamespaceLike, bindNamespaceMembers } from "./namespaces.ts";
import { isUpdate } from "./assignments.ts";
import { lowerConstructorReturn } from "./constructors.ts";

/** The statements of a function or module, after the `var`s that are hoisted to its top. */
export function lowerBody(cx: Context, owner: ts.Node, statements: readonly ts.Statement[]): Statement[] {
  const hoisted = new Set<ts.Symbol>();
  const collect = (name: ts.BindingName): void => {
    if (ts.isIdentifier(name)) hoisted.add(cx.resolve(name)!);
    else for (const element of name.elements) if (ts.isBindingElement(element)) collect(element.name);
  };
  const visit = (node: ts.Node): void => {
    if (ts.isVariableDeclarationList(node) && !(node.flags & ts.NodeFlags.BlockScoped) && !isAmbient(node)) {
      node.declarations.forEach((declaration) => collect(declaration.name));
    } else if (!ts.isFunctionLike(node) && !ts.isExpression(node) && !ts.isClassLike(node))
      ts.forEachChild(node, visit);
  };
  ts.forEachChild(owner, visit);
  const declarations = [...hoisted]
    .filter((symbol) => !ts.isParameter(symbol.valueDeclaration!))
    .map((symbol): Statement => ({ kind: "declare", variable: cx.declarations.variableOf(symbol), value: undefined }));
  return [...declarations, ...lowerBlock(cx, statements)];
}

export function lowerBlock(cx: Context, statements: readonly ts.Statement[]): Statement[] {
  const functions: Statement[] = [];
  const others: Statement[] = [];
  for (const statement of statements) {
    for (const lowered of lowerStatement(cx, statement)) {
      (ts.isFunctionDeclaration(statement) ? functions : others).push(lowered);
    }
  }
  return [...functions, ...others];
}

export function lowerNested(cx: Context, node: ts.Statement | undefined): Statement[] {
  return node ? lowerBlock(cx, ts.isBlock(node) ? node.statements : [node]) : [];
}

export function located(statements: readonly Statement[], node: ts.Node): Statement[] {
  const span = spanOf(node);
  return statements.map((statement) => (statement.span ? statement : { ...statement, span }));
}

function lowerStatement(cx: Context, node: ts.Statement, labels: readonly string[] = []): Statement[] {
  return isAmbient(node) ? [] : located(lowerUnlocated(cx, node, labels), node);
}

function lowerUnlocated(cx: Context, node: ts.Statement, labels: readonly string[]): Statement[] {
  if (ts.isLabeledStatement(node)) return lowerStatement(cx, node.statement, [...labels, node.label.text]);
  if (ts.isIterationStatement(node, false)) {
    return withJump(cx, "loop", labels, (jump) => lowerLoop(cx, node, jump.target));
  }
  if (ts.isSwitchStatement(node)) return withJump(cx, "switch", labels, (jump) => lowerSwitch(cx, node, jump));
  if (labels.length > 0) {
    return withJump(cx, "block", labels, ({ target }) => [{ kind: "block", target, body: lowerNested(cx, node) }]);
  }
  if (ts.isExpressionStatement(node)) return lowerEffect(cx, node.expression);
  if (ts.isVariableStatement(node)) return lowerVariables(cx, node.declarationList);
  if (ts.isReturnStatement(node)) return [lowerReturn(cx, node.expression)];
  if (ts.isBlock(node)) return [{ kind: "block", body: lowerBlock(cx, node.statements) }];
  if (ts.isIfStatement(node)) {
    const condition = lowerExpression(cx, node.expression);
    const whenTrue = lowerNested(cx, node.thenStatement);
    return [{ kind: "if", condition, whenTrue, whenFalse: lowerNested(cx, node.elseStatement) }];
  }
  if (ts.isBreakOrContinueStatement(node)) return [lowerJump(cx, node)];
  if (ts.isThrowStatement(node)) return [{ kind: "throw", value: lowerExpression(cx, node.expression) }];
  if (ts.isTryStatement(node)) return [lowerTry(cx, node)];
  return lowerDeclaration(cx, node);
}

function lowerDeclaration(cx: Context, node: ts.Statement): Statement[] {
  if (ts.isFunctionDeclaration(node)) {
    if (!node.body) return [];
    const variable = cx.declarations.variableOf(node.name ? cx.resolve(node.name)! : defaultExport(cx, node));
    return [{ kind: "declare", variable, value: lowerClosure(cx, node) }];
  }
  if (ts.isClassDeclaration(node)) return lowerClass(cx, node);
  if (ts.isEnumDeclaration(node)) cx.declarations.enumOf(cx.resolve(node.name)!);
  else if (ts.isModuleDeclaration(node)) return lowerNamespace(cx, node);
  else if (ts.isExportAssignment(node)) return lowerDefaultExport(cx, node);
  else if (ts.isExportDeclaration(node)) markExportedImports(cx, node);
  else if (ts.isWithStatement(node)) cx.refuse("unsupportedSyntax", node, "A `with` statement");
  return [];
}

function lowerNamespace(cx: Context, { body }: ts.ModuleDeclaration): Statement[] {
  if (body && ts.isModuleDeclaration(body)) return lowerNamespace(cx, body);
  return body && ts.isModuleBlock(body) ? lowerBlock(cx, body.statements) : [];
}

function defaultExport(cx: Context, node: ts.Node): ts.Symbol {
  return cx.checker.getSymbolAtLocation(node.getSourceFile())!.exports!.get(ts.InternalSymbolName.Default)!;
}

function lowerDefaultExport(cx: Context, node: ts.ExportAssignment): Statement[] {
  const symbol = defaultExport(cx, node);
  if (symbol.flags & ts.SymbolFlags.Alias) {
    const named = cx.resolve(node.expression);
    if (named && isAssignedLater(cx, named, node)) {
      cx.refuse("unsupportedSyntax", node, "A default export of a variable that changes afterwards");
    }
    return ts.isClassExpression(node.expression) ? lowerClass(cx, node.expression) : [];
  }
  const variable = cx.declarations.variableOf(symbol);
  return [{ kind: "declare", variable, value: lowerInto(cx, node.expression, variable.type) }];
}

/** `export default x` exports the value that `x` has then, but the checker makes it another name for `x`. */
function isAssignedLater(cx: Context, variable: ts.Symbol, start: ts.Node): boolean {
  const assigns = (node: ts.Node): boolean =>
    ts.isIdentifier(node)
      ? node.text === variable.name &&
        (isWriteTarget(node) || isUpdate(node.parent)) &&
        (node.pos > start.pos || runsAgain(node)) &&
        cx.resolve(node) === variable
      : (ts.forEachChild(node, assigns) ?? false);
  return (variable.flags & ts.SymbolFlags.Variable) !== 0 && assigns(start.getSourceFile());
}

function markExportedImports(cx: Context, node: ts.ExportDeclaration): void {
  if (node.moduleSpecifier || node.isTypeOnly || !node.exportClause || !ts.isNamedExports(node.exportClause)) return;
  for (const element of node.exportClause.elements) {
    const symbol = cx.checker.getExportSpecifierLocalTargetSymbol(element);
    if (symbol && !element.isTypeOnly) cx.throughImports(symbol);
  }
}

export function lowerVariables(cx: Context, list: ts.VariableDeclarationList): Statement[] {
  if (list.flags & ts.NodeFlags.Using) cx.refuse("unsupportedSyntax", list, "A `using` declaration");
  const out: Statement[] = [];
  for (const { name, initializer, type } of list.declarations) {
    const symbol = ts.isIdentifier(name) ? cx.resolve(name) : undefined;
    const namedClass = symbol && classDeclarationOf(symbol);
    if (namedClass) out.push(...lowerClass(cx, namedClass));
    else if (symbol)
      declareVariable(cx, symbol, name, initializer && ((wanted) => lowerExpression(cx, initializer, wanted)), out);
    else if (initializer && ts.isObjectBindingPattern(name) && isNamespaceLike(cx, initializer)) {
      bindNamespaceMembers(cx, name, initializer, out);
    } else if (initializer && type) {
      const declared = cx.types.of(cx.checker.getTypeFromTypeNode(type));
      bindName(cx, name, { ...lowerInto(cx, initializer, declared), type: declared }, out);
    } else if (initializer) bindName(cx, name, lowerExpression(cx, initializer), out);
  }
  return out;
}

export function lowerReturn(cx: Context, node: ts.Expression | undefined): Statement {
  if (!node) return { kind: "return", value: undefined };
  const { definition, receiver } = cx.scope;
  if (receiver?.kind === "instance" && receiver.definition.constructorDef === definition) {
    return lowerConstructorReturn(cx, node, receiver.definition);
  }
  const expected = returnedType(cx);
  const value = lowerExpression(cx, node, expected);
  if (definition.isAsync) cx.flow({ ...value, type: awaitedType(cx.families, value.type) }, expected, node);
  else cx.flow(value, expected, node);
  if (!definition.isAsync && !definition.isGenerator) definition.result = widened(cx, definition.result, value);
  return { kind: "return", value };
}

function returnedType(cx: Context): Type {
  const { result, isAsync, isGenerator } = cx.scope.definition;
  if (!isGenerator) return isAsync ? awaitedType(cx.families, result) : result;
  const iterator = soleType(result);
  return (iterator && "args" in iterator ? iterator.args[1] : undefined) ?? UNKNOWN;
}

function withJump(
  cx: Context,
  kind: Jump["kind"],
  labels: readonly string[],
  lower: (jump: Jump) => Statement[],
): Statement[] {
  const jump = { kind, labels, target: { label: labels[0] } };
  cx.scope.jumps.push(jump);
  const statements = lower(jump);
  cx.scope.jumps.pop();
  return statements;
}

function lowerJump(cx: Context, node: ts.BreakOrContinueStatement): Statement {
  const isBreak = ts.isBreakStatement(node);
  const { target } = cx.scope.jumps.findLast(({ kind, labels }) =>
    node.label ? labels.includes(node.label.text) : kind === "loop" || (isBreak && kind === "switch"),
  )!;
  return { kind: isBreak ? "break" : "continue", target };
}

function lowerSwitch(cx: Context, node: ts.SwitchStatement, { target }: Jump): Statement[] {
  const value = lowerExpression(cx, node.expression);
  // The cases share one scope, and a jump to a later case skips the declarations of an earlier one.
  const shared: Statement[] = [];
  const share = (statement: Statement): Statement => {
    if (statement.kind !== "declare" || statement.variable.nameOf) return statement;
    const { variable, span } = statement;
    shared.push({ kind: "declare", variable, value: undefined, span });
    const initial = statement.value ?? literal(undefined);
    if (!statement.value) variable.type = cx.families.union([variable.type, UNDEFINED]);
    return { ...evaluate({ kind: "assign", target: read(variable), value: initial, type: variable.type }), span };
  };
  const cases = node.caseBlock.clauses.map((clause) => ({
    test: ts.isCaseClause(clause) ? lowerExpression(cx, clause.expression) : undefined,
    body: lowerBlock(cx, clause.statements).map(share),
  }));
  const statement: Statement = { kind: "switch", target, value, cases, span: spanOf(node) };
  return shared.length > 0 ? [{ kind: "block", body: [...shared, statement] }] : [statement];
}

function lowerTry(cx: Context, { tryBlock, catchClause, finallyBlock }: ts.TryStatement): Statement {
  const body = lowerNested(cx, tryBlock);
  const name = catchClause?.variableDeclaration?.name;
  if (name && !ts.isIdentifier(name)) cx.refuse("unsupportedSyntax", name, "Destructuring a caught value");
  const variable = name && ts.isIdentifier(name) ? cx.declarations.variableOf(cx.resolve(name)!) : undefined;
  const handler = catchClause && { variable, body: lowerNested(cx, catchClause.block) };
  return { kind: "try", body, handler, finalizer: finallyBlock && lowerNested(cx, finallyBlock) };
}

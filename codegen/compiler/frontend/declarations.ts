import { isAbsolute, relative } from "node:path";
import { ts } from "ts-morph";
import {
  isCollectionClass,
  type ClassDef,
  type ClassReference,
  type EnumDef,
  type Module,
  type Variable,
} from "../ir/program.ts";
import { arrayOf, isArray, UNDEFINED, UNKNOWN, type Type } from "../ir/types.ts";
import type { Context } from "./context.ts";
import { isErrorClass, runtimeClassOfGlobal } from "./library-names.ts";
import { kitDirectory } from "./project.ts";
import { docOf, hasModifier, isAmbient, nameFromContext, runsAgain, sourceTextOf, spanOf, unwrap } from "./syntax.ts";

/** The IR's definition for each declaration, made when it is first mentioned. */
export class Declarations {
  readonly classes = new Map<ts.ClassLikeDeclaration, ClassDef>();
  readonly enums = new Map<ts.Symbol, EnumDef>();
  /** An import that only brings types is dropped, and its module is not evaluated for it. */
  readonly usedImports = new Set<ts.Node>();
  private readonly classNodes = new Map<ClassDef, ts.ClassLikeDeclaration>();
  private readonly modules = new Map<ts.SourceFile, Module>();
  private readonly variables = new Map<ts.Node, Variable>();

  constructor(private readonly cx: Context) {}

  markImportUsed(alias: ts.Symbol): void {
    const statement = ts.findAncestor(alias.declarations?.[0], ts.isImportDeclaration);
    if (statement) this.usedImports.add(statement);
  }

  findModule(file: ts.SourceFile): Module | undefined {
    return file.isDeclarationFile ? undefined : this.moduleOf(file);
  }

  moduleOf(file: ts.SourceFile): Module {
    let module = this.modules.get(file);
    if (!module) {
      const source = sourceTextOf(file);
      const signature = { parameters: [], rest: undefined, result: UNDEFINED, isAsync: false, isGenerator: false };
      const initializer = { name: "initialize", span: { source, start: 0, end: 0 }, body: [], ...signature };
      module = { source, segments: segmentsOf(file.fileName, this.cx.options.rootDirectory), imports: [], initializer };
      this.modules.set(file, module);
    }
    return module;
  }

  isKnown(symbol: ts.Symbol): boolean {
    return this.variables.has(symbol.valueDeclaration!);
  }

  variableOf(symbol: ts.Symbol): Variable {
    const declaration = symbol.valueDeclaration!;
    let variable = this.variables.get(declaration);
    if (!variable) {
      const owner = ts.isClassElement(declaration) ? declaration.parent : undefined;
      variable = {
        name: symbol.name === "default" ? (ts.getNameOfDeclaration(declaration)?.getText() ?? "value") : symbol.name,
        type: this.declaredType(symbol, declaration),
        doc: ts.isParameter(declaration) || ts.isBindingElement(declaration) ? undefined : docOf(declaration),
        isLexical: (symbol.flags & ts.SymbolFlags.BlockScopedVariable) !== 0,
        staticOf: owner && ts.isClassLike(owner) ? this.hostOfStatics(owner) : undefined,
      };
      this.variables.set(declaration, variable);
    }
    return variable;
  }

  /** The variable that holds a static getter or setter. */
  accessorOf(declaration: ts.AccessorDeclaration): Variable {
    let variable = this.variables.get(declaration.name);
    if (!variable) {
      const name = `${ts.isGetAccessor(declaration) ? "get" : "set"}_${declaration.name.getText()}`;
      const type = this.cx.types.ofSignature(this.cx.checker.getSignatureFromDeclaration(declaration)!);
      variable = { name, type, staticOf: this.hostOfStatics(declaration.parent as ts.ClassLikeDeclaration) };
      this.variables.set(declaration.name, variable);
    }
    return variable;
  }

  classOf(declaration: ts.ClassLikeDeclaration): ClassDef {
    const known = this.classes.get(declaration);
    if (known) return known;
    const definition: ClassDef = {
      name: declaration.name?.text ?? nameFromContext(declaration) ?? "default",
      module: this.moduleOf(declaration.getSourceFile()),
      span: spanOf(declaration.name ?? declaration),
      doc: docOf(declaration),
      isAbstract: hasModifier(declaration, ts.ModifierFlags.Abstract),
      isLocal: runsAgain(declaration),
      base: undefined,
      javaInterfaces: [],
      members: new Map(),
      subclasses: [],
      constructorDef: undefined,
      instanceType: UNKNOWN,
    };
    this.classes.set(declaration, definition);
    this.classNodes.set(definition, declaration);
    if (isAmbient(declaration)) this.cx.refuse("ambientValue", declaration.name ?? declaration, definition.name);
    for (const clause of declaration.heritageClauses ?? []) {
      for (const { expression } of clause.types) {
        if (clause.token === ts.SyntaxKind.ExtendsKeyword) this.extend(definition, expression);
        else this.implement(definition, expression);
      }
    }
    return definition;
  }

  nodeOf(definition: ClassDef): ts.ClassLikeDeclaration {
    return this.classNodes.get(definition)!;
  }

  /** The static members of a function's class are variables of that function. */
  private hostOfStatics(declaration: ts.ClassLikeDeclaration): ClassDef | undefined {
    return runsAgain(declaration) ? undefined : this.classOf(declaration);
  }

  /** The class that an expression names, if it is a plain name. */
  classReference(node: ts.Expression): ClassReference | undefined {
    const name = unwrap(node);
    const symbol = ts.isIdentifier(name) || ts.isPropertyAccessExpression(name) ? this.cx.resolve(name) : undefined;
    if (!symbol?.valueDeclaration) return undefined;
    const className = this.cx.java.classNameOf(symbol);
    if (className) return { kind: "java", className };
    if (this.cx.isLibrary(symbol)) {
      const isGlobal = symbol.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Class);
      return isGlobal ? { kind: "builtin", runtimeClass: runtimeClassOfGlobal(symbol.name) } : undefined;
    }
    const declaration = classDeclarationOf(symbol);
    return declaration && { kind: "class", definition: this.classOf(declaration) };
  }

  enumOf(symbol: ts.Symbol): EnumDef {
    const known = this.enums.get(symbol);
    if (known) return known;
    const declarations = symbol.declarations!.filter(ts.isEnumDeclaration);
    const members = new Map<string, string | number>();
    for (const member of declarations.flatMap((declaration) => declaration.members)) {
      const { name } = this.cx.checker.getSymbolAtLocation(member.name)!;
      const value = this.cx.checker.getConstantValue(member);
      if (value === undefined) this.cx.refuse("computedEnumMember", member, name);
      members.set(name, value ?? 0);
    }
    const [first] = declarations;
    const definition = { name: symbol.name, module: this.moduleOf(first.getSourceFile()), doc: docOf(first), members };
    this.enums.set(symbol, definition);
    return definition;
  }

  private extend(definition: ClassDef, expression: ts.Expression): void {
    const base = this.classReference(expression);
    const isExtensible = (name: string): boolean => isErrorClass(name.slice(2)) || isCollectionClass(name);
    if (!base || (base.kind === "builtin" && !isExtensible(base.runtimeClass))) {
      this.cx.refuse("unsupportedBaseClass", expression, expression.getText());
      return;
    }
    definition.base = base;
    if (base.kind === "class") base.definition.subclasses.push(definition);
  }

  private implement(definition: ClassDef, expression: ts.Expression): void {
    const symbol = this.cx.checker.getTypeAtLocation(expression.parent).symbol;
    const className = symbol && this.cx.java.classNameOf(symbol);
    if (className) definition.javaInterfaces.push(className);
  }

  private declaredType(symbol: ts.Symbol, declaration: ts.Declaration): Type {
    const { types, checker, families } = this.cx;
    const implementation = symbol.declarations?.find((each) => ts.isFunctionLike(each) && "body" in each && each.body);
    if (implementation) {
      return types.ofSignature(checker.getSignatureFromDeclaration(implementation as ts.SignatureDeclaration)!);
    }
    const declared = types.ofSymbol(symbol);
    if (!ts.isVariableDeclaration(declaration) || ts.isCatchClause(declaration.parent)) return declared;
    if (isEvolving(declaration, declared)) return this.evolvedType(symbol, declaration, declared);
    const isLoopVariable =
      ts.isForOfStatement(declaration.parent.parent) || ts.isForInStatement(declaration.parent.parent);
    const isSurelyAssigned =
      isLoopVariable || (declaration.initializer && declaration.parent.flags & ts.NodeFlags.BlockScoped);
    return isSurelyAssigned || !declaration.exclamationToken ? declared : families.orUndefined(declared);
  }

  /** `let x` and `const xs = []` have no declared type; the checker gives one at each use. */
  private evolvedType(symbol: ts.Symbol, declaration: ts.VariableDeclaration, declared: Type): Type {
    const { types, checker, families } = this.cx;
    const seen: Type[] = declaration.initializer && !isArray(declared) ? [types.at(declaration.initializer)] : [];
    const visit = (node: ts.Node): void => {
      if (!ts.isIdentifier(node) || node.text !== symbol.name) return void ts.forEachChild(node, visit);
      if (node === declaration.name || this.cx.resolve(node)?.valueDeclaration !== declaration) return;
      const { parent } = node;
      if (
        ts.isBinaryExpression(parent) &&
        parent.left === node &&
        parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
      ) {
        seen.push(types.at(parent.right));
        return;
      }
      const type = checker.getTypeAtLocation(node);
      const converted = types.of(type);
      const isUnsettled = converted === declared && (isArray(declared) || isWriteTarget(node));
      if (!isUnsettled) seen.push(converted);
    };
    visit(ts.findAncestor(declaration, (node) => ts.isFunctionLike(node) || ts.isSourceFile(node))!);
    if (!isArray(declared)) return families.union(declaration.initializer ? seen : [...seen, UNDEFINED]);
    if (!seen.every(isArray)) return UNKNOWN;
    return seen.length === 0 ? declared : arrayOf(families.union(seen.map((each) => each.args[0])));
  }
}

export function isWriteTarget(node: ts.Node): boolean {
  const { parent } = node;
  return (
    ts.isBinaryExpression(parent) &&
    parent.left === node &&
    parent.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
    parent.operatorToken.kind <= ts.SyntaxKind.LastAssignment
  );
}

function isEvolving({ type, initializer, parent }: ts.VariableDeclaration, declared: Type): boolean {
  if (type || ts.isForOfStatement(parent.parent) || ts.isForInStatement(parent.parent)) return false;
  if (!initializer) return declared === UNKNOWN;
  if (ts.isArrayLiteralExpression(initializer)) return initializer.elements.length === 0 && isArray(declared);
  return (
    declared === UNKNOWN && (initializer.kind === ts.SyntaxKind.NullKeyword || initializer.getText() === "undefined")
  );
}

/** The class that a symbol is, or that it is a constant for. */
export function classDeclarationOf(symbol: ts.Symbol): ts.ClassLikeDeclaration | undefined {
  const declaration = symbol.valueDeclaration;
  if (!declaration || ts.isClassLike(declaration)) return declaration;
  if (!ts.isVariableDeclaration(declaration) || !(declaration.parent.flags & ts.NodeFlags.Const)) return undefined;
  const { initializer, type } = declaration;
  return initializer && !type && ts.isClassExpression(initializer) ? initializer : undefined;
}

function segmentsOf(fileName: string, rootDirectory: string): string[] {
  const inKit = relative(kitDirectory(), fileName);
  const path = inKit.startsWith("..") || isAbsolute(inKit) ? relative(rootDirectory, fileName) : `kit/${inKit}`;
  return path
    .replace(/\.[cm]?tsx?$/, "")
    .split(/[\\/]/)
    .filter((segment) => segment !== "..");
}

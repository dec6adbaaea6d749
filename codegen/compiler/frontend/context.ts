import { ts } from "ts-morph";
import { Flows } from "../analysis/flows.ts";
import type { DiagnosticName } from "../diagnostics/catalogue.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import { literal } from "../ir/build.ts";
import { Families } from "../ir/families.ts";
import type { Expression, JumpTarget } from "../ir/nodes.ts";
import type { ClassDef, FunctionDef, Variable } from "../ir/program.ts";
import { UNKNOWN, type Type } from "../ir/types.ts";
import type { CompileOptions } from "../api.ts";
import { Declarations } from "./declarations.ts";
import { JavaBindings } from "./java/bindings.ts";
import type { LoadedProject } from "./project.ts";
import { spanOf } from "./syntax.ts";
import { TypeTable } from "./type-table.ts";
import { Needs } from "./needs.ts";

/** What `this` is in the code being lowered. */
export type Receiver =
  | { readonly kind: "instance" | "static"; readonly definition: ClassDef }
  /** An object literal, or what the caller passes. `staticOf` is the class of a static method. */
  | { readonly kind: "variable"; readonly variable: Variable; readonly staticOf?: ClassDef; isUsed: boolean };

export interface Jump {
  readonly target: JumpTarget;
  readonly labels: readonly string[];
  readonly kind: "loop" | "switch" | "block";
}

export interface FunctionScope {
  readonly definition: FunctionDef;
  readonly receiver: Receiver | undefined;
  readonly jumps: Jump[];
}

/** What lowering shares: the checker, the tables that it fills, and the function that it is in. */
export class Context {
  readonly checker: ts.TypeChecker;
  readonly families = new Families();
  readonly types = new TypeTable(this);
  readonly declarations = new Declarations(this);
  readonly java: JavaBindings;
  readonly flows: Flows;
  /** Checks that need the whole program. */
  readonly deferred: (() => void)[] = [];
  /** The literals whose methods use `this`, and the types of the objects that are copied. */
  readonly selfReferring: { readonly literal: ts.Node; readonly type: Type }[] = [];
  readonly copies: Type[] = [];
  scope!: FunctionScope;

  constructor(
    readonly project: LoadedProject,
    readonly options: CompileOptions,
    readonly reporter: Reporter,
    readonly needs: Needs,
  ) {
    this.checker = project.program.getTypeChecker();
    this.java = new JavaBindings(project.java);
    this.flows = new Flows(this.families, (source, className) => this.java.isInstance(source, className));
  }

  /** Reports, and gives a value to go on with. */
  refuse(name: DiagnosticName, node: ts.Node, ...details: string[]): Expression {
    this.reporter.report(name, spanOf(node), ...details);
    return { ...literal(undefined), type: UNKNOWN };
  }

  /** Notes that `value`, written at `node`, is used as a `target`. */
  flow(value: Expression, target: Type, node: ts.Node): Expression {
    this.flows.onImitation = (className) =>
      className ? this.refuse("imitatedClass", node, className) : this.refuse("javaObjectAsShape", node);
    this.flows.flow(value.type, target);
    this.flows.onImitation = () => undefined;
    return value;
  }

  within<T>(definition: FunctionDef, receiver: Receiver | undefined, lower: () => T): T {
    const outer = this.scope;
    this.scope = { definition, receiver, jumps: [] };
    const result = lower();
    this.scope = outer;
    return result;
  }

  isLibrary(symbol: ts.Symbol): boolean {
    const declaration = symbol.valueDeclaration ?? symbol.declarations?.[0];
    return declaration !== undefined && this.project.isLibrary(declaration.getSourceFile());
  }

  /** What a name or a path of names refers to, through any imports. */
  resolve(node: ts.Node): ts.Symbol | undefined {
    const { parent } = node;
    const symbol =
      ts.isShorthandPropertyAssignment(parent) && parent.name === node
        ? this.checker.getShorthandAssignmentValueSymbol(parent)
        : this.checker.getSymbolAtLocation(node);
    return symbol && this.throughImports(symbol);
  }

  throughImports(symbol: ts.Symbol): ts.Symbol {
    if (!(symbol.flags & ts.SymbolFlags.Alias)) return symbol;
    this.declarations.markImportUsed(symbol);
    return this.checker.getAliasedSymbol(symbol);
  }
}

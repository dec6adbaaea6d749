import type { Reporter } from "../diagnostics/reporter.ts";
import type { Expression, Statement } from "../ir/nodes.ts";
import {
  functionsOf,
  type ClassDef,
  type FunctionDef,
  type Module,
  type Program,
  type Variable,
} from "../ir/program.ts";
import { forEachChild, type Node } from "../ir/walk.ts";

/** The Java class that code ends up in. */
export type Host = Module | ClassDef;

export interface VariableUse {
  owner: FunctionDef | undefined;
  host: Host | undefined;
  initializer: Expression | undefined;
  isInLoop: boolean;
  /** The loop whose header declares it. */
  loop: Statement<"loop"> | undefined;
  readyAt: number;
  /** The functions that assign to it. A loop's own update is left out. */
  readonly writers: Set<FunctionDef>;
  isAssigned: boolean;
  isUsedAsValue: boolean;
  readonly users: Set<FunctionDef>;
  /** The function around each call to it, or nothing for a call in a loop. */
  readonly callers: (FunctionDef | undefined)[];
  /** A closure over it is made before it is initialised. */
  isCapturedEarly: boolean;
  /**
   * A `global` is a static field. A `method` is a function that is called directly, with what it captures as extra
   * arguments. A `cell` is shared by reference with closures.
   */
  storage: "local" | "cell" | "global" | "method";
}

export interface FunctionUse {
  readonly host: Host;
  readonly variables: Set<Variable>;
  /** The closures that it makes and the functions that it calls by name, and where. */
  readonly sites: { readonly position: number; readonly target: FunctionDef | Variable }[];
  /** The variables of enclosing functions that it needs, through other functions too. */
  readonly captured: Set<Variable>;
  usesThis: boolean;
}

/** Works out where each variable lives and what each function captures. */
export class Captures {
  readonly functions = new Map<FunctionDef, FunctionUse>();
  readonly variables = new Map<Variable, VariableUse>();
  private readonly initializers: Set<FunctionDef>;
  private position = 0;

  constructor(program: Program, reporter: Reporter) {
    this.initializers = new Set(program.modules.map((module) => module.initializer));
    for (const module of program.modules) this.visitFunction(module.initializer, module);
    for (const definition of program.classes)
      for (const fn of functionsOf(definition)) this.visitFunction(fn, definition);
    for (const [variable, use] of this.variables) use.storage = this.basicStorage(variable, use);
    this.shareWithLocalClasses();
    this.closeOverCaptures();
    this.chooseCells();
    for (const { host, captured } of this.functions.values()) {
      const stranger = [...captured].find((variable) => this.of(variable).host !== host);
      if (stranger && "members" in host) reporter.report("capturingClass", host.span, host.name, stranger.name);
    }
  }

  of(variable: Variable): VariableUse {
    let use = this.variables.get(variable);
    if (!use) {
      use = {
        ...{ owner: undefined, host: undefined, initializer: undefined, loop: undefined, readyAt: 0 },
        ...{ isInLoop: false, isAssigned: false, isUsedAsValue: false, isCapturedEarly: false },
        ...{ writers: new Set(), users: new Set(), callers: [], storage: "local" },
      };
      this.variables.set(variable, use);
    }
    return use;
  }

  /** The function that a variable is, if calls to it can be direct. */
  methodOf(variable: Variable): FunctionDef | undefined {
    const { storage, initializer } = this.of(variable);
    return storage === "method" && initializer?.kind === "closure" ? initializer.definition : undefined;
  }

  private visitFunction(fn: FunctionDef, host: Host): void {
    const use: FunctionUse = { host, variables: new Set(), sites: [], captured: new Set(), usesThis: false };
    this.functions.set(fn, use);
    let loopDepth = 0;
    let updating: Statement<"loop"> | undefined;
    const declare = (variable: Variable, initializer?: Expression): void => {
      const placement = { owner: fn, host: variable.staticOf ?? host, isInLoop: loopDepth > 0 };
      Object.assign(this.of(variable), placement, { initializer, readyAt: this.position++ });
    };
    const mention = (variable: Variable): VariableUse => {
      use.variables.add(variable);
      this.of(variable).users.add(fn);
      return this.of(variable);
    };
    const write = (variable: Variable): void => {
      const target = mention(variable);
      target.isAssigned = true;
      if (!updating || target.loop !== updating) target.writers.add(fn);
    };
    const visitLoop = (node: Statement<"loop">): void => {
      loopDepth++;
      node.setup.forEach(visit);
      for (const statement of node.setup) if (statement.kind === "declare") this.of(statement.variable).loop = node;
      if (node.condition) visit(node.condition);
      node.body.forEach(visit);
      updating = node;
      if (node.update) visit(node.update);
      updating = undefined;
      loopDepth--;
    };
    const visit = (node: Node): void => {
      if (node.kind === "variable") mention(node.variable).isUsedAsValue = true;
      else if (node.kind === "this") use.usesThis = true;
      else if (node.kind === "postfix") write(node.variable);
      else if (node.kind === "loop") visitLoop(node);
      else if (node.kind === "assign" && node.target.kind === "variable") {
        write(node.target.variable);
        visit(node.value);
      } else if (node.kind === "call" && node.callee.kind === "variable") {
        mention(node.callee.variable);
        use.sites.push({ position: this.position++, target: node.callee.variable });
        this.of(node.callee.variable).callers.push(loopDepth > 0 ? undefined : fn);
        for (const argument of node.args) visit(argument.value);
      } else if (node.kind === "closure" || node.kind === "javaLambda") {
        use.sites.push({ position: this.position++, target: node.definition });
        this.visitFunction(node.definition, host);
      } else if (node.kind === "declare" && node.value?.kind === "closure" && node.variable.staticOf) {
        this.visitFunction(node.value.definition, node.variable.staticOf);
        declare(node.variable, node.value);
      } else {
        if (node.kind === "try" && node.handler?.variable) declare(node.handler.variable);
        forEachChild(node, visit);
        if (node.kind === "declare") declare(node.variable, node.value);
      }
    };
    for (const parameter of [...fn.parameters, ...(fn.rest ? [fn.rest] : [])]) declare(parameter);
    fn.body.forEach(visit);
  }

  private basicStorage(variable: Variable, use: VariableUse): VariableUse["storage"] {
    const isTopLevel =
      variable.staticOf !== undefined || !use.owner || (this.initializers.has(use.owner) && !use.isInLoop);
    const isFunction = use.initializer?.kind === "closure" && !use.isAssigned;
    if (isFunction && (isTopLevel || !use.isUsedAsValue)) return "method";
    const isShared = variable.staticOf !== undefined || [...use.users].some((user) => user !== use.owner);
    return isTopLevel && isShared ? "global" : "local";
  }

  /** A class inside a function that runs only once, such as `main`, can reach its variables as static fields. */
  private shareWithLocalClasses(): void {
    const variableOf = new Map([...this.variables.keys()].map((variable) => [this.methodOf(variable), variable]));
    const runsOnce = (fn: FunctionDef | undefined, callee?: FunctionDef): boolean => {
      if (!fn || fn === callee) return false;
      const use = variableOf.has(fn) ? this.of(variableOf.get(fn)!) : undefined;
      return (
        this.initializers.has(fn) ||
        (use?.callers.length === 1 && !use.isUsedAsValue && runsOnce(use.callers[0], callee ?? fn))
      );
    };
    const share = (variable: Variable, seen: Set<Variable>): void => {
      const [use, method] = [this.of(variable), this.methodOf(variable)];
      if (seen.has(variable)) return;
      seen.add(variable);
      if (method)
        for (const each of this.functions.get(method)!.variables) if (this.of(each).owner !== method) share(each, seen);
      const isParameter = use.owner?.parameters.includes(variable) || use.owner?.rest === variable;
      if (use.storage === "local" && !use.isInLoop && !isParameter && runsOnce(use.owner)) use.storage = "global";
    };
    const seen = new Set<Variable>();
    for (const { host, variables } of this.functions.values()) {
      if ("members" in host)
        for (const variable of variables) if (this.of(variable).host !== host) share(variable, seen);
    }
  }

  /** The function that runs, or may later run, because of a site. Declaring a method runs nothing. */
  private targetsOf(use: FunctionUse, methods: ReadonlySet<FunctionDef>): { position: number; target: FunctionDef }[] {
    return use.sites.flatMap(({ position, target }) => {
      const fn = "body" in target ? (methods.has(target) ? undefined : target) : this.methodOf(target);
      return fn ? [{ position, target: fn }] : [];
    });
  }

  private methods(): Set<FunctionDef> {
    return new Set([...this.variables.keys()].flatMap((variable) => this.methodOf(variable) ?? []));
  }

  private closeOverCaptures(): void {
    const methods = this.methods();
    const dependents = new Map<FunctionDef, FunctionDef[]>();
    for (const [fn, use] of this.functions) {
      for (const variable of use.variables) {
        const { storage, owner } = this.of(variable);
        if (storage === "local" && owner !== fn) use.captured.add(variable);
      }
      for (const { target } of this.targetsOf(use, methods)) {
        if (!dependents.has(target)) dependents.set(target, []);
        dependents.get(target)!.push(fn);
      }
    }
    const pending = [...this.functions.keys()];
    for (let changed = pending.pop(); changed; changed = pending.pop()) {
      const { captured, usesThis } = this.functions.get(changed)!;
      if (captured.size === 0 && !usesThis) continue;
      for (const fn of dependents.get(changed) ?? []) {
        const use = this.functions.get(fn)!;
        const before = use.captured.size + Number(use.usesThis);
        for (const variable of captured) if (this.of(variable).owner !== fn) use.captured.add(variable);
        use.usesThis ||= usesThis;
        if (use.captured.size + Number(use.usesThis) > before) pending.push(fn);
      }
    }
  }

  private chooseCells(): void {
    const methods = this.methods();
    for (const [fn, use] of this.functions) {
      for (const { position, target } of this.targetsOf(use, methods)) {
        // A direct call ends before its caller goes on, so it can take by value what only the caller changes.
        const outlivesCall = !methods.has(target) || target.isAsync || target.isGenerator;
        for (const variable of this.functions.get(target)!.captured) {
          const each = this.of(variable);
          each.isCapturedEarly ||= each.owner === fn && position < each.readyAt;
          const changes = [...each.writers].some((writer) => outlivesCall || writer !== each.owner);
          if (each.isCapturedEarly || changes) each.storage = "cell";
        }
      }
    }
  }
}

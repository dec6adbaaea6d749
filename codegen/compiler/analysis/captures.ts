import type { Expression, Statement } from "../ir/nodes.ts";
import {
  baseDefinition,
  functionsOf,
  type ClassDef,
  type FunctionDef,
  type Module,
  type Program,
  type Variable,
} from "../ir/program.ts";
import { contains, forEachChild, type Node } from "../ir/walk.ts";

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
  /** The code that makes it may run more than once. */
  readonly isRepeated: boolean;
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

  constructor(program: Program) {
    this.initializers = new Set(program.modules.map((module) => module.initializer));
    for (const module of program.modules) this.visitFunction(module.initializer, module);
    for (const definition of program.classes) this.visitClass(definition);
    for (const [variable, use] of this.variables) use.storage = this.basicStorage(variable, use);

    this.closeOverCaptures();
    this.chooseCells();
  }

  /** The variables that the instances of a function's class carry with them. */
  ofClass(definition: ClassDef): Variable[] {
    return definition.isLocal ? [...this.functions.get(definition.constructorDef!)!.captured] : [];
  }

  isUsedByOtherHosts(variable: Variable): boolean {
    const { users, host } = this.of(variable);
    return [...users].some((user) => this.functions.get(user)!.host !== host);
  }

  of(variable: Variable): VariableUse {
    let use = this.variables.get(variable);
    if (!use) {
      use = {
        owner: undefined,
        host: undefined,
        initializer: undefined,
        loop: undefined,
        readyAt: 0,
        isInLoop: false,
        isAssigned: false,
        isUsedAsValue: false,
        isCapturedEarly: false,
        writers: new Set(),
        users: new Set(),
        storage: "local",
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

  /** Constructing a function's class captures all that its members and its base class need. */
  private visitClass(definition: ClassDef): void {
    const functions = functionsOf(definition);
    for (const fn of functions) this.visitFunction(fn, definition);
    if (!definition.isLocal) return;
    const needed = [...functions.slice(1), baseDefinition(definition)?.constructorDef].filter((fn) => fn !== undefined);
    this.functions.get(functions[0])!.sites.push(...needed.map((target) => ({ position: this.position, target })));
  }

  private visitFunction(fn: FunctionDef, host: Host, isRepeated = true): void {
    const use: FunctionUse = {
      host,
      isRepeated,
      variables: new Set(),
      sites: [],
      captured: new Set(),
      usesThis: false,
    };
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
      updating = makesClosuresInHeader(node) ? undefined : node;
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

        for (const argument of node.args) visit(argument.value);
      } else if (node.kind === "closure" || node.kind === "javaLambda") {
        use.sites.push({ position: this.position++, target: node.definition });
        this.visitFunction(node.definition, host, loopDepth > 0 || !this.initializers.has(fn));
      } else if (node.kind === "declare" && node.value?.kind === "closure" && node.variable.staticOf) {
        this.visitFunction(node.value.definition, node.variable.staticOf);
        declare(node.variable, node.value);
      } else {
        if (node.kind === "try" && node.handler?.variable) declare(node.handler.variable);
        forEachChild(node, visit);
        if (node.kind === "construct" && node.definition.isLocal) {
          use.sites.push({ position: this.position++, target: node.definition.constructorDef! });
        }
        if (node.kind === "declare") declare(node.variable, node.value);
      }
    };
    for (const parameter of [...fn.parameters, ...(fn.rest ? [fn.rest] : [])]) declare(parameter);
    fn.body.forEach(visit);
  }

  private basicStorage(variable: Variable, use: VariableUse): VariableUse["storage"] {
    const isTopLevel =
      variable.staticOf !== undefined || !use.owner || (this.initializers.has(use.owner) && !use.isInLoop);
    const isFunction = use.initializer?.kind === "closure" && !use.isAssigned && !use.loop;
    // A class inside a method could not call a function that needs that method's `this`.
    const isOutOfReach = use.host !== undefined && "members" in use.host && this.isUsedByOtherHosts(variable);
    if (isFunction && (isTopLevel || (!use.isUsedAsValue && !isOutOfReach))) return "method";
    const isShared = variable.staticOf !== undefined || [...use.users].some((user) => user !== use.owner);
    return isTopLevel && isShared ? "global" : "local";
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
      const { captured, usesThis, host } = this.functions.get(changed)!;
      if (captured.size === 0 && !usesThis) continue;
      for (const fn of dependents.get(changed) ?? []) {
        const use = this.functions.get(fn)!;
        const before = use.captured.size + Number(use.usesThis);
        for (const variable of captured) if (this.of(variable).owner !== fn) use.captured.add(variable);
        use.usesThis ||= usesThis && !("members" in host && host.constructorDef === changed);
        if (use.captured.size + Number(use.usesThis) > before) pending.push(fn);
      }
    }
  }

  private chooseCells(): void {
    for (const use of this.variables.values()) {
      if (use.storage === "local" && [...use.writers].some((writer) => writer !== use.owner)) use.storage = "cell";
    }
    const methods = this.methods();
    for (const [fn, use] of this.functions) {
      for (const { position, target } of this.targetsOf(use, methods)) {
        // A direct call ends before its caller goes on, so it can take by value what only the caller changes.
        const outlivesCall = !methods.has(target) || target.isAsync || target.isGenerator;
        for (const variable of this.functions.get(target)!.captured) {
          const each = this.of(variable);
          each.isCapturedEarly ||= each.owner === fn && position < each.readyAt;
          const changes = outlivesCall && each.writers.size > 0;
          if (each.isCapturedEarly || changes) each.storage = "cell";
        }
      }
    }
  }
}

/** Such a closure keeps the variable of one round, which the loop's update may then change. */
export function makesClosuresInHeader({ setup, update }: Statement<"loop">): boolean {
  return [...setup, ...(update ? [update] : [])].some((part) => contains(part, ({ kind }) => kind === "closure"));
}

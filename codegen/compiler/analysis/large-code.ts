import { read, sequence } from "../ir/build.ts";
import type { Expression, Statement } from "../ir/nodes.ts";
import type { FunctionDef, Module, Program, Variable } from "../ir/program.ts";
import { ANY_RECORD, UNDEFINED } from "../ir/types.ts";
import { contains, forEachChild, forEachNode, type Node } from "../ir/walk.ts";
import { replace } from "../optimise/rewriting.ts";
import { allFunctions } from "./usage.ts";

// Sizes count IR nodes. A node takes up to about 20 bytes of a method's 64 KB, and a few of a class's 65,535 constants.
const METHOD_LIMIT = 3000;
const METHOD_PART = 1500;
const CLASS_LIMIT = 30_000;
const CLASS_PART = 10_000;
const WORTH_MOVING = 50;

/** Moves big literals into functions, and long top-level code into further modules, so that each fits the JVM. */
export function splitLargeCode(program: Program): Program {
  const added: Module[] = [];
  const counts = new Map<Module, number>();
  const addPart = (module: Module, body: Statement[]): Module => {
    counts.set(module, (counts.get(module) ?? 0) + 1);
    const segments = [...module.segments.slice(0, -1), `${module.segments.at(-1)}-part${counts.get(module)}`];
    const initializer = { ...module.initializer, body, isAsync: false, result: UNDEFINED };
    added.push({ ...module, segments, initializer });
    return added.at(-1)!;
  };

  const large = allFunctions(program).filter(({ body }) => total(body, ownSize) > METHOD_LIMIT);
  const topLevel = new Set(
    large.length > 0 ? program.modules.flatMap(({ initializer }) => declaredBy(initializer.body)) : [],
  );
  for (const fn of large) {
    const module = program.modules.find(({ source }) => source === fn.span.source)!;
    const mover = new LiteralMover(fn, topLevel, (declaration) => addPart(module, [declaration]));
    for (const statement of fn.body) mover.visit(statement);
  }

  const parts = new Map(program.modules.map((module) => [module, splitModule(module, addPart)]));
  const evaluationOrder = program.evaluationOrder.flatMap((module) => parts.get(module)!);
  return { ...program, modules: [...program.modules, ...added], evaluationOrder };
}

function splitModule(module: Module, addPart: (module: Module, body: Statement[]) => Module): Module[] {
  const whole = module.initializer;
  if (total(whole.body, ownSize) <= METHOD_LIMIT && total(whole.body, deepSize) <= CLASS_LIMIT) return [module];
  // The module itself is the last part, which is what its importers wait for. It keeps all from the first `await` on.
  const firstWait = whole.isAsync ? whole.body.findIndex(waits) : whole.body.length;
  const load = (statement: Statement): number =>
    Math.max(ownSize(statement) / METHOD_PART, deepSize(statement) / CLASS_PART);
  const runs = runsOf(whole.body.slice(0, firstWait), load);
  module.initializer = { ...whole, body: whole.isAsync ? whole.body.slice(firstWait) : runs.pop()! };
  return [...runs.map((body) => addPart(module, body)), module];
}

class LiteralMover {
  private readonly moved = new Set<Variable>();

  constructor(
    private readonly fn: FunctionDef,
    private readonly topLevel: ReadonlySet<Variable>,
    private readonly putInOwnClass: (declaration: Statement) => void,
  ) {}

  visit(node: Node): void {
    const isLiteral = node.kind === "array" || node.kind === "record" || node.kind === "struct";
    if (!isLiteral || ownSize(node) < WORTH_MOVING || waits(node))
      return forEachChild(node, (child) => this.visit(child));
    if (ownSize(node) > METHOD_PART) this.split(node);
    replace(node, this.move({ ...node }));
  }

  private split(node: Expression<"array" | "record" | "struct">): void {
    forEachChild(node, (child) => {
      if (node.kind === "struct" || ownSize(child) > METHOD_PART) this.visit(child);
    });
    // Spreading would fill a hole, and would call an accessor.
    if (node.kind === "array" && node.elements.every(Boolean)) {
      const runs = runsOf(node.elements, (element) => ownSize(element!.value) / METHOD_PART);
      Object.assign(node, {
        elements: runs.map((elements) => ({ value: this.move({ ...node, elements }), spread: true })),
      });
    } else if (node.kind === "record" && node.entries.every(({ kind }) => kind === "value" || kind === "spread")) {
      const partOf = (entries: typeof node.entries): Expression => ({ kind: "record", entries, type: ANY_RECORD });
      const runs = runsOf(node.entries, (entry) => ownSize(partOf([entry])) / METHOD_PART);
      Object.assign(node, { entries: runs.map((entries) => ({ kind: "spread", value: this.move(partOf(entries)) })) });
    }
  }

  /** Returns a call to a new function that gives the value. */
  private move(value: Expression): Expression {
    const { type } = value;
    const definition: FunctionDef = {
      ...{ name: "data", span: this.fn.span, parameters: [], rest: undefined, isAsync: false, isGenerator: false },
      result: type,
      body: [{ kind: "return", value }],
    };
    const variable: Variable = {
      name: "data",
      type: { kind: "function", parameters: [], rest: undefined, result: type },
    };
    const declaration: Statement = {
      kind: "declare",
      variable,
      value: { kind: "closure", definition, type: variable.type },
    };
    const call: Expression = { kind: "call", callee: read(variable), args: [], type };
    if (!this.needsNoLocals(value)) return sequence([declaration], call);
    this.putInOwnClass(declaration);
    this.moved.add(variable);
    return call;
  }

  private needsNoLocals(value: Expression): boolean {
    const own = new Set<Variable | undefined>();
    const used: Variable[] = [];
    let usesThis = false;
    forEachNode([value], (node) => {
      usesThis ||= node.kind === "this";
      if (node.kind === "declare") own.add(node.variable);
      else if (node.kind === "variable" || node.kind === "postfix") used.push(node.variable);
      else if (node.kind === "closure")
        for (const each of [...node.definition.parameters, node.definition.rest]) own.add(each);
    });
    return !usesThis && used.every((each) => own.has(each) || this.topLevel.has(each) || this.moved.has(each));
  }
}

/** Consecutive items whose loads add up to at most 1, or a single item that is heavier. */
function runsOf<T>(items: readonly T[], loadOf: (item: T) => number): T[][] {
  const runs: T[][] = [];
  let load = Infinity;
  for (const item of items) {
    const own = loadOf(item);
    if (load + own > 1) [runs[runs.length], load] = [[], 0];
    runs.at(-1)!.push(item);
    load += own;
  }
  return runs;
}

function total(nodes: readonly Node[], size: (node: Node) => number): number {
  return nodes.reduce((sum, node) => sum + size(node), 0);
}

/** What a node adds to the method that it is in. A named function adds nothing. */
function ownSize(node: Node): number {
  if (node.kind === "declare" && node.value?.kind === "closure") return 0;
  let size = 1;
  forEachChild(node, (child) => (size += ownSize(child)));
  return size;
}

function deepSize(node: Node): number {
  let size = 0;
  forEachNode([node], () => size++);
  return size;
}

function waits(node: Node): boolean {
  return contains(node, ({ kind }) => kind === "await" || kind === "yield");
}

function declaredBy(statements: readonly Statement[]): Variable[] {
  return statements.flatMap((statement) => (statement.kind === "declare" ? statement.variable : []));
}

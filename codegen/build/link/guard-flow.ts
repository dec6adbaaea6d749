import { Access } from "../../model/access-flags.ts";
import { type Instruction, Op, parameterTypes, type Reference } from "./instructions.ts";
import type { Method } from "./own-classes.ts";
import { type Builds, EVERY_BUILD } from "./server-builds.ts";

/** The servers on which a boolean can be true, and those on which it can be false. */
export interface Outcomes {
  readonly whenTrue: Builds;
  readonly whenFalse: Builds;
}

/** A constant, a boolean that tells servers apart, or `undefined` for anything else. */
export type Value = number | string | Outcomes | undefined;

/** How a method's booleans are joined to those of the others. */
export interface Surroundings {
  parameter(index: number): Value;
  /** The value of a field, or the result of a call. */
  read(reference: Reference, args: readonly Value[]): Value;
  /** The instruction stores or returns `values[0]`, or passes `values`. */
  write(instruction: Instruction, values: readonly Value[]): void;
}

interface State {
  readonly builds: Builds;
  /** The top of the stack, as far as it is known. */
  readonly stack: readonly Value[];
  readonly locals: ReadonlyMap<number, Value>;
}

/** For each instruction, the servers on which it can be reached from the method's start. */
export function followGuards(method: Method, surroundings: Surroundings, isCoroutine: boolean): Builds[] {
  return new GuardFlow(method, surroundings, isCoroutine).run();
}

class GuardFlow {
  private readonly states: (State | undefined)[] = [];
  private readonly pending = new Set<number>();
  private readonly indexAt: ReadonlyMap<number, number>;
  /** A coroutine's switch on its state, and the fields from which that is set. */
  private readonly dispatch: Instruction | undefined;
  private readonly stateFields = new Set(["state"]);

  constructor(
    private readonly method: Method,
    private readonly surroundings: Surroundings,
    isCoroutine: boolean,
  ) {
    const { instructions } = method;
    this.indexAt = new Map(instructions.map(({ offset }, index) => [offset, index]));
    const fieldAt = (index: number, opcode: number): string | undefined =>
      instructions[index]?.opcode === opcode ? instructions[index].references[0].name : undefined;
    if (!isCoroutine) return;
    this.dispatch = instructions.find(({ keys }, index) => keys && fieldAt(index - 1, Op.getfield) === "state");
    instructions.forEach((_, index) => {
      const source = fieldAt(index, Op.putfield) === "state" ? fieldAt(index - 1, Op.getfield) : undefined;
      if (source !== undefined) this.stateFields.add(source);
    });
  }

  run(): Builds[] {
    const { instructions, descriptor, access } = this.method;
    const locals = new Map<number, Value>();
    let slot = access & Access.static ? 0 : 1;
    parameterTypes(descriptor).forEach((type, index) => {
      if (type === "Z") locals.set(slot, this.surroundings.parameter(index));
      slot += type === "J" || type === "D" ? 2 : 1;
    });
    this.reach(0, { builds: EVERY_BUILD, stack: [], locals });
    for (const index of this.pending) {
      this.pending.delete(index);
      this.step(index, this.states[index]!);
    }
    return instructions.map((_, index) => this.states[index]?.builds ?? 0);
  }

  private step(index: number, state: State): void {
    const instruction = this.method.instructions[index];
    const { offset, opcode, targets = [] } = instruction;
    const jump = (target: number, next: State): void => this.reach(this.indexAt.get(target)!, next);
    for (const { start, end, target } of this.method.handlers) {
      if (offset >= start && offset < end) jump(target, { ...state, stack: [] });
    }
    if (instruction === this.dispatch) return this.resume(0, state);
    const test = testOf(opcode, state);
    if (test) {
      jump(targets[0], { ...state, stack: test.stack, builds: state.builds & test.jumps.whenTrue });
      return this.reach(index + 1, { ...state, stack: test.stack, builds: state.builds & test.jumps.whenFalse });
    }
    if (opcode === Op.goto || opcode === Op.gotoW) return jump(targets[0], state);
    const after = this.execute(instruction, state);
    for (const target of targets) jump(target, after);
    const isEnd = (opcode >= Op.tableswitch && opcode <= Op.return) || opcode === Op.athrow;
    if (!isEnd) this.reach(index + 1, after);
  }

  private execute(instruction: Instruction, state: State): State {
    const { opcode, constant, local, references, site } = instruction;
    const { stack, builds } = state;
    const top = stack.at(-1);
    const replacing = (count: number, ...values: Value[]): State => ({
      ...state,
      stack: [...stack.slice(0, Math.max(stack.length - count, 0)), ...values],
    });
    const write = (values: readonly Value[]): void =>
      this.surroundings.write(
        instruction,
        values.map((value) => outcomesOf(value, builds)),
      );

    if (local !== undefined) {
      if (opcode < Op.istore) return replacing(0, state.locals.get(local));
      const locals = new Map(state.locals).set(local, opcode === Op.iinc ? undefined : top);
      return { ...replacing(opcode === Op.iinc ? 0 : 1), locals };
    }
    if (opcode >= Op.aconstNull && opcode <= Op.ldc2W) return replacing(0, constant);
    if (opcode >= Op.invokevirtual && opcode <= Op.invokedynamic) {
      const descriptor = site ?? references[0].descriptor;
      const args = parameterTypes(descriptor).map((_, index, all) => stack[stack.length - all.length + index]);
      write(args);
      const count = args.length + (opcode === Op.invokestatic || site ? 0 : 1);
      if (descriptor.endsWith(")V")) return replacing(count);
      return replacing(count, site ? undefined : this.surroundings.read(references[0], args));
    }
    switch (opcode) {
      case Op.dup:
        return replacing(0, top);
      case Op.new:
        return replacing(0, undefined);
      case Op.checkcast:
        return state;
      case Op.getstatic:
      case Op.getfield:
        return replacing(opcode === Op.getfield ? 1 : 0, this.surroundings.read(references[0], []));
      case Op.putstatic:
      case Op.putfield:
      case Op.ireturn:
        write([top]);
        // Naming a state, even as the one that handles an error, is a jump to it.
        if (this.dispatch && opcode === Op.putfield && this.stateFields.has(references[0].name)) {
          if (typeof top === "number") this.resume(top, state);
        }
    }
    return { ...state, stack: [] };
  }

  private resume(key: number, { builds }: State): void {
    const target = this.dispatch!.targets![this.dispatch!.keys!.indexOf(key)];
    if (target !== undefined) this.reach(this.indexAt.get(target)!, { builds, stack: [], locals: new Map() });
  }

  private reach(index: number, arriving: State): void {
    if (arriving.builds === 0) return;
    const known = this.states[index];
    const joined = known ? joinStates(known, arriving) : arriving;
    if (known && spell(known) === spell(joined)) return;
    this.states[index] = joined;
    this.pending.add(index);
  }
}

/** For a test of a boolean: where it jumps, and the stack after it. */
function testOf(opcode: number, { stack, builds }: State): { jumps: Outcomes; stack: readonly Value[] } | undefined {
  const isComparison = opcode === Op.ifIcmpeq || opcode === Op.ifIcmpne;
  if (!isComparison && opcode !== Op.ifeq && opcode !== Op.ifne) return undefined;
  const tested = outcomesOf(stack.at(isComparison ? -2 : -1), builds);
  const compared = isComparison ? stack.at(-1) : 0;
  const rest = stack.slice(0, isComparison ? -2 : -1);
  const isDecided = tested !== undefined && (compared === 0 || compared === 1);
  if (!isDecided) return { jumps: { whenTrue: builds, whenFalse: builds }, stack: rest };
  const jumpsIfTrue = (opcode === Op.ifeq || opcode === Op.ifIcmpeq) === (compared === 1);
  return { jumps: jumpsIfTrue ? tested : { whenTrue: tested.whenFalse, whenFalse: tested.whenTrue }, stack: rest };
}

function outcomesOf(value: Value, builds: Builds): Outcomes | undefined {
  if (value === 0 || value === 1) return { whenTrue: value ? builds : 0, whenFalse: value ? 0 : builds };
  if (typeof value !== "object") return undefined;
  return { whenTrue: value.whenTrue & builds, whenFalse: value.whenFalse & builds };
}

function joinStates(a: State, b: State): State {
  const join = (one: Value, other: Value): Value => {
    if (one === other) return one;
    const [x, y] = [outcomesOf(one, a.builds), outcomesOf(other, b.builds)];
    return x && y && { whenTrue: x.whenTrue | y.whenTrue, whenFalse: x.whenFalse | y.whenFalse };
  };
  const depth = Math.min(a.stack.length, b.stack.length);
  return {
    builds: a.builds | b.builds,
    stack: a.stack.slice(a.stack.length - depth).map((value, index) => join(value, b.stack.at(index - depth))),
    locals: new Map([...a.locals].map(([slot, value]) => [slot, join(value, b.locals.get(slot))])),
  };
}

function spell({ builds, stack, locals }: State): string {
  return JSON.stringify([builds, stack, [...locals]]);
}

interface StepContext<In> {
  input: In;
  attempt: number;
  log: (...parts: unknown[]) => void;
}
interface Step<In, Out> {
  run(context: StepContext<In>): Out | Promise<Out>;
  undo?(output: Out): Promise<void> | void;
  retries?: number;
}
class StepFailed extends Error {
  constructor(
    readonly step: string,
    override readonly cause: unknown,
  ) {
    super(`step "${step}" failed`);
  }
}
class Workflow<State extends object> {
  private constructor(private steps: [string, Step<never, unknown>][]) {}
  static start<S extends object>() {
    return new Workflow<S>([]);
  }
  add<Name extends string, Out>(name: Name, step: Step<State, Out> | Step<State, Out>["run"]) {
    return new Workflow<State & Record<Name, Out>>([
      ...this.steps,
      [name, typeof step === "function" ? { run: step } : step],
    ]);
  }
  async *trace(initial: object): AsyncGenerator<{ step: string; status: "ok" | "retry" | "undone" }, State> {
    let state = initial;
    const undos: Array<[string, () => unknown]> = [];
    try {
      for (const [name, { run, undo, retries = 0 }] of this.steps) {
        attempts: for (let attempt = 1; ; attempt++) {
          try {
            const output = await run({ input: state as never, attempt, log: console.log.bind(console, `  [${name}]`) });
            state = { ...state, [name]: output };
            if (undo) undos.unshift([name, () => undo(output)]);
            break attempts;
          } catch (error) {
            if (attempt > retries) throw new StepFailed(name, error);
            yield { step: name, status: "retry" };
          }
        }
        yield { step: name, status: "ok" };
      }
      undos.length = 0;
      return state as State;
    } finally {
      for (const [step, undo] of undos) {
        await undo();
        yield { step, status: "undone" };
      }
    }
  }
}
const stock = { lamp: 2, desk: 0 };
const checkout = Workflow.start<{ item: keyof typeof stock; card: string }>()
  .add("reserved", {
    run: ({ input: { item } }) => (stock[item] ? (stock[item]--, item) : Promise.reject(new RangeError(`no ${item}`))),
    undo: async (item) => {
      stock[item]++;
    },
  })
  .add("price", ({ input }) => input.reserved.length * 12.5)
  .add("payment", {
    retries: 1,
    async run({ input, attempt, log }) {
      log("charging", input.price, "attempt", attempt);
      if (attempt < 2 || !input.card) throw { declined: input.card || null };
      return { reference: `${input.card.slice(-4)}-${attempt}` };
    },
  });
async function drain<T, R>(source: AsyncGenerator<T, R>, each: (item: T) => void): Promise<R> {
  let result: IteratorResult<T, R>;
  while (!(result = await source.next()).done) each(result.value);
  return result.value;
}
(async function () {
  for (const order of [
    { item: "lamp", card: "4000123" },
    { item: "lamp", card: "" },
    { item: "desk", card: "1" },
  ]) {
    try {
      const state = await drain(checkout.trace(order), ({ step, status }) => console.log(step, status));
      console.log(state, state.payment.reference.length + state.price);
    } catch (e) {
      if (e instanceof StepFailed) console.log(e.message, e.cause instanceof Error ? e.cause.message : e.cause, stock);
    }
  }
})();

type Effect =
  | { do: "sleep"; ticks: number }
  | { do: "fork"; name: string; task: Task<unknown> }
  | { do: "send"; to: Mailbox<unknown>; message: unknown }
  | { do: "receive"; from: Mailbox<unknown> }
  | { do: "kill"; process: Process };
type Task<R> = Generator<Effect, R, unknown>;
interface Mailbox<M> {
  messages: M[];
  waiting: Process[];
}
interface Process {
  name: string;
  task: Task<unknown>;
  wakeAt: number;
  input?: unknown;
  alive: boolean;
}
const mailbox = <M>(): Mailbox<M> => ({ messages: [], waiting: [] });
function* sleep(ticks: number): Task<void> {
  yield { do: "sleep", ticks };
}
function* fork(name: string, task: Task<unknown>): Task<Process> {
  return (yield { do: "fork", name, task }) as Process;
}
function* send<M>(to: Mailbox<M>, message: M): Task<void> {
  yield { do: "send", to, message };
}
function* receive<M>(from: Mailbox<M>): Task<M> {
  return (yield { do: "receive", from }) as M;
}

function run(main: Task<unknown>) {
  let clock = 0;
  const ready: Process[] = [];
  const schedule = (p: Process, input?: unknown, delay = 0) => {
    Object.assign(p, { input, wakeAt: clock + delay });
    ready.splice(ready.findLastIndex((q) => q.wakeAt <= p.wakeAt) + 1, 0, p);
    return p;
  };
  const start = (name: string, task: Task<unknown>) => schedule({ name, task, wakeAt: 0, alive: true });
  start("main", main);
  for (let p = ready.shift(); p; p = ready.shift()) {
    if (!p.alive) continue;
    clock = p.wakeAt;
    let step: IteratorResult<Effect, unknown>;
    try {
      step = p.task.next(p.input);
    } catch (e) {
      console.log(clock, p.name, "crashed:", `${e}`);
      continue;
    }
    if (step.done) {
      console.log(clock, p.name, "returned", step.value);
      continue;
    }
    const effect = step.value;
    if (effect.do === "sleep") schedule(p, undefined, effect.ticks);
    else if (effect.do === "fork") schedule(p, start(effect.name, effect.task));
    else if (effect.do === "kill") {
      effect.process.alive = false;
      effect.process.task.return(null);
      schedule(p);
    } else if (effect.do === "send") {
      const [receiver] = effect.to.waiting.splice(0, 1);
      receiver ? schedule(receiver, effect.message) : effect.to.messages.push(effect.message);
      schedule(p);
    } else if (effect.from.messages.length) schedule(p, effect.from.messages.shift());
    else effect.from.waiting.push(p);
  }
}
type Order = [dish: string, minutes: number, reply: Mailbox<string>];
function* cook(orders: Mailbox<Order>): Task<never> {
  let served = 0;
  try {
    for (;;) {
      const [dish, minutes, reply] = yield* receive(orders);
      if (minutes < 0) throw new RangeError(`cannot uncook ${dish}`);
      yield* sleep(minutes);
      yield* send(reply, `${dish} #${++served}`);
    }
  } finally {
    console.log("cook leaves after", served);
  }
}
run(
  (function* (): Task<string[]> {
    const orders = mailbox<Order>(),
      plates = mailbox<string>();
    const cooks = [yield* fork("cook 1", cook(orders)), yield* fork("cook 2", cook(orders))];
    for (const [dish, minutes] of Object.entries({ soup: 5, toast: 1, egg: -1, pie: 2.5 }))
      yield* send<Order>(orders, [dish, minutes, plates]);
    const eaten: string[] = [];
    while (eaten.push(yield* receive(plates)) < 3);
    for (const process of cooks) yield { do: "kill", process };
    return eaten;
  })(),
);

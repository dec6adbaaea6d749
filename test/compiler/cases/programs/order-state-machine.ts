type State = "cart" | "payment" | "packing" | "shipped" | "cancelled";
type OrderEvent =
  | { type: "ADD"; sku: string; quantity?: number }
  | { type: "CHECKOUT" }
  | { type: "PAY"; amount: number }
  | { type: "SHIP"; carrier: string }
  | { type: "CANCEL"; reason: string | null };
interface Context {
  readonly items: Readonly<Record<string, number>>;
  readonly paid: number;
  readonly note?: string;
}
type EventOf<T extends OrderEvent["type"]> = Extract<OrderEvent, { type: T }>;
interface Transition<E> {
  target?: State;
  guard?: (c: Context, e: E) => boolean;
  update?: (c: Context, e: E) => Partial<Context>;
}
type Machine = Record<State, { on?: { [T in OrderEvent["type"]]?: Transition<EventOf<T>> }; final?: true }>;

const prices: ReadonlyMap<string, number> = new Map(Object.entries({ tea: 3.5, mug: 12, spoon: 0.99 }));
const total = ({ items }: Context) =>
  Object.entries(items).reduce((sum, [sku, n]) => sum + n * (prices.get(sku) ?? 0), 0);
const CANCEL: Transition<EventOf<"CANCEL">> = {
  target: "cancelled",
  update: (_, { reason }) => ({ note: reason ?? undefined }),
};
const machine: Machine = {
  cart: {
    on: {
      ADD: {
        guard: (_, e) => prices.has(e.sku),
        update: ({ items }, { sku, quantity = 1 }) => ({ items: { ...items, [sku]: (items[sku] || 0) + quantity } }),
      },
      CHECKOUT: { target: "payment", guard: (c) => total(c) > 0 },
      CANCEL,
    },
  },
  payment: {
    on: {
      PAY: { target: "packing", guard: (c, e) => e.amount >= total(c), update: (_, e) => ({ paid: e.amount }) },
      CANCEL,
    },
  },
  packing: { on: { SHIP: { target: "shipped", update: (_, e) => ({ note: `via ${e.carrier}` }) } } },
  shipped: { final: true },
  cancelled: { final: true },
};
type Snapshot = Readonly<{ state: State; context: Context }>;
function step(current: Snapshot, event: OrderEvent): Snapshot {
  const transition = machine[current.state].on?.[event.type] as Transition<OrderEvent> | undefined;
  if (!transition || transition.guard?.(current.context, event) === false) return current;
  return Object.freeze({
    state: transition.target ?? current.state,
    context: { ...current.context, ...transition.update?.(current.context, event) },
  });
}
function run(...events: OrderEvent[]) {
  let snapshot: Snapshot = { state: "cart", context: { items: {}, paid: 0 } };
  for (const event of events) {
    const next = step(snapshot, event);
    const { type, ...payload } = event;
    console.log(type.padEnd(9), next === snapshot ? "ignored" : next.state, payload);
    snapshot = next;
    if (machine[next.state].final) break;
  }
  console.log(snapshot, total(snapshot.context).toFixed(2));
}
run(
  { type: "CHECKOUT" },
  { type: "ADD", sku: "tea", quantity: 3 },
  { type: "ADD", sku: "cake" },
  { type: "ADD", sku: "spoon" },
  { type: "CHECKOUT" },
  { type: "PAY", amount: 5 },
  { type: "PAY", amount: 20 },
  { type: "CANCEL", reason: "late" },
  { type: "SHIP", carrier: "owl" },
);
run({ type: "ADD", sku: "mug" }, { type: "CANCEL", reason: null }, { type: "CHECKOUT" });
console.log((Object.keys(machine) as State[]).map((s) => `${s}: ${Object.keys(machine[s].on ?? {}).join("|") || "-"}`));

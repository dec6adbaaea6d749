import { join, NOTHING, widen, type Fact } from "./ranges.ts";

interface Store<Slot> {
  readonly slot: Slot;
  readonly value: () => Fact;
}

const GROWTHS_BEFORE_WIDENING = 3;
const NARROWING_ROUNDS = 2;

/** Finds, for each slot, a fact that covers all that is stored in it. What is stored may depend on other slots. */
export class FactSolver<Slot> {
  private readonly facts = new Map<Slot, Fact>();
  private readonly stores = new Map<Slot, Store<Slot>[]>();
  private readonly readers = new Map<Slot, Set<Store<Slot>>>();
  private reading: Store<Slot> | undefined;

  /** `forget` is called whenever facts that were worked out earlier may no longer hold. */
  constructor(private readonly forget: () => void) {}

  add(slot: Slot, value: () => Fact): void {
    if (!this.stores.has(slot)) this.stores.set(slot, []);
    this.stores.get(slot)!.push({ slot, value });
  }

  get(slot: Slot): Fact {
    if (this.reading) this.readers.set(slot, (this.readers.get(slot) ?? new Set()).add(this.reading));
    return this.facts.get(slot) ?? NOTHING;
  }

  solve(): void {
    const growths = new Map<Slot, number>();
    const pending = new Set([...this.stores.values()].flat());
    for (const store of pending) {
      pending.delete(store);
      this.reading = store;
      const before = this.facts.get(store.slot) ?? NOTHING;
      const after = join(before, this.evaluate(store));
      if (after === before) continue;
      const count = (growths.get(store.slot) ?? 0) + 1;
      growths.set(store.slot, count);
      this.facts.set(store.slot, count > GROWTHS_BEFORE_WIDENING ? widen(before, after) : after);
      for (const reader of this.readers.get(store.slot) ?? []) pending.add(reader);
    }
    this.reading = undefined;
    // Widening overshoots. What follows from true facts is true too, and often tighter.
    for (let round = 0; round < NARROWING_ROUNDS; round++) {
      for (const [slot, stores] of this.stores) {
        const [before, after] = [this.get(slot), stores.map((store) => this.evaluate(store)).reduce(join)];
        if (join(before, after) === before) this.facts.set(slot, after);
      }
    }
    this.forget();
    this.stores.clear();
    this.readers.clear();
  }

  private evaluate(store: Store<Slot>): Fact {
    this.forget();
    return store.value();
  }
}

type Brand<T, B extends string> = T & { readonly __brand: B };
type AccountId = Brand<string, "account">;
enum Currency {
  EUR = "EUR",
  JPY = "JPY",
}
class Money {
  private static readonly DIGITS: Record<Currency, number> = { [Currency.EUR]: 2, [Currency.JPY]: 0 };
  private constructor(
    public readonly minor: number,
    public readonly currency: Currency,
  ) {
    Object.freeze(this);
  }
  public static of(amount: number, currency = Currency.EUR): Money {
    return new Money(Math.round(amount * Math.pow(10, Money.DIGITS[currency])), currency);
  }
  public plus(other: Money, sign: 1 | -1 = 1): Money {
    if (other.currency !== this.currency) throw new TypeError(`${this.currency} is not ${other.currency}`);
    return new Money(this.minor + sign * other.minor, this.currency);
  }
  public toJSON(): string {
    return (this.minor / 10 ** Money.DIGITS[this.currency]).toFixed(Money.DIGITS[this.currency]) + " " + this.currency;
  }
}
abstract class DomainEvent {
  version?: number;
  protected constructor(readonly account: AccountId) {}
  get type(): string {
    return this.constructor.name;
  }
}
class Opened extends DomainEvent {
  constructor(
    account: AccountId,
    readonly currency: Currency,
  ) {
    super(account);
  }
}
class Deposited extends DomainEvent {
  constructor(
    account: AccountId,
    readonly amount: Money,
  ) {
    super(account);
  }
}
class Withdrawn extends DomainEvent {
  constructor(
    account: AccountId,
    readonly amount: Money,
  ) {
    super(account);
  }
}
interface EventStore {
  append(id: AccountId, expected: number, events: readonly DomainEvent[]): Promise<void>;
  load(id: AccountId): AsyncIterable<DomainEvent>;
}
class MemoryStore implements EventStore {
  readonly log: DomainEvent[] = [];
  private handlers: Array<(e: DomainEvent) => void | Promise<void>> = [];
  subscribe<E extends DomainEvent>(type: { new (...args: never[]): E }, handler: (e: E) => void | Promise<void>) {
    this.handlers.push((e) => (e instanceof type ? handler(e) : undefined));
  }
  async append(id: AccountId, expected: number, events: readonly DomainEvent[]) {
    if (this.log.filter((e) => e.account === id).length !== expected) return Promise.reject(new Error("conflict"));
    for (const event of events) event.version = ++expected;
    this.log.push(...events);
    await Promise.all(events.flatMap((e) => this.handlers.map((h) => h(e))));
  }
  async *load(id: AccountId) {
    yield* this.log.filter(({ account }) => account === id);
  }
}
class Account {
  balance!: Money;
  readonly changes: DomainEvent[] = [];
  apply(e: DomainEvent, isNew = true): void {
    switch (true) {
      case e instanceof Opened:
        this.balance = Money.of(0, e.currency);
        break;
      case e instanceof Deposited:
        this.balance = this.balance.plus(e.amount);
        break;
      case e instanceof Withdrawn:
        if (e.amount.minor > this.balance.minor) throw new RangeError("insufficient funds");
        this.balance = this.balance.plus(e.amount, -1);
    }
    isNew && this.changes.push(e);
  }
}
async function execute(store: EventStore, event: DomainEvent, retries = 2): Promise<Money> {
  const account = new Account();
  let version = 0;
  for await (const past of store.load(event.account)) (account.apply(past, false), (version = past.version!));
  account.apply(event);
  return store.append(event.account, version, account.changes).then(
    () => account.balance,
    (e) => (retries ? execute(store, event, retries - 1) : Promise.reject(e)),
  );
}
const store = new MemoryStore();
store.subscribe(Withdrawn, async ({ amount, version }) => console.log("alert", version, JSON.stringify(amount)));
const id = "acc-1" as AccountId;
await execute(store, new Opened(id, Currency.EUR));
await execute(store, new Deposited(id, Money.of(100.005)));
const outcomes = await Promise.allSettled(
  [
    new Withdrawn(id, Money.of(60)),
    new Withdrawn(id, Money.of(70)),
    new Deposited(id, Money.of(5, Currency.JPY)),
    new Deposited(id, Money.of(0.1)),
  ].map((e) => execute(store, e)),
);
for (const o of outcomes) console.log("value" in o ? o.value : `${o.reason.name}: ${o.reason.message}`);
console.log(
  store.log.map((e) => e.type),
  JSON.stringify(store.log[1]),
  store.log[0],
);

type IsoDate = `${number}-${number}-${number}`;
interface Stay {
  readonly from: IsoDate;
  readonly nights: number;
}
interface Booking extends Stay {
  id: string;
  room: number;
  guest: { name: string; email?: string };
  total: number;
  cancelledAt?: Date;
}
type Either<L, R> = { _tag: "Left"; left: L } | { _tag: "Right"; right: R };
const left = <L>(left: L): Either<L, never> => ({ _tag: "Left", left });
const right = <R>(right: R): Either<never, R> => ({ _tag: "Right", right });
const chain = <L, A, M, B>(e: Either<L, A>, f: (a: A) => Either<M, B>): Either<L | M, B> =>
  e._tag === "Left" ? e : f(e.right);
interface Repository<T extends { id: string }> {
  save(entity: Omit<T, "id">): T;
  update(id: string, patch: Partial<T>): T | undefined;
  findAll(where?: Partial<T>): T[];
}
class InMemory<T extends { id: string }> implements Repository<T> {
  protected rows: Record<string, T> = {};
  private counter = 1295;
  save(entity: Omit<T, "id">): T {
    const id = (this.counter++).toString(36).toUpperCase();
    return (this.rows[id] = { ...entity, id } as T);
  }
  update(id: string, patch: Partial<T>) {
    return id in this.rows ? (this.rows[id] = { ...this.rows[id], ...patch }) : undefined;
  }
  findAll(where: Partial<T> = {}) {
    return Object.values(this.rows).filter((row) => Object.entries(where).every(([k, v]) => row[k as keyof T] === v));
  }
}
const DAY = 864e5;
const nightsOf = ({ from, nights }: Stay) =>
  Array.from({ length: nights }, (_, i) => new Date(Date.parse(from) + i * DAY));
const overlaps = (a: Stay, b: Stay) => nightsOf(a).some((x) => nightsOf(b).some((y) => +x === +y));
const pricing: Array<(price: number, night: Date, stay: Stay) => number> = [
  (price, night) => ([5, 6].includes(night.getUTCDay()) ? price * 1.25 : price),
  (price, _, { nights }) => price - (nights >= 4 ? 7.5 : 0),
  (price) => Math.round(price * 100) / 100,
];
class Hotel {
  constructor(
    private readonly rooms: ReadonlyMap<number, number>,
    private readonly bookings: Repository<Booking> = new InMemory(),
  ) {}
  private validate(stay: Stay) {
    return Number.isNaN(Date.parse(stay.from))
      ? left("bad date" as const)
      : stay.nights < 1
        ? left("too short" as const)
        : right(stay);
  }
  private freeRoom(stay: Stay): Either<{ full: IsoDate }, [room: number, rate: number]> {
    for (const entry of this.rooms)
      if (!this.bookings.findAll({ room: entry[0], cancelledAt: undefined }).some((b) => overlaps(b, stay)))
        return right(entry);
    return left({ full: stay.from });
  }
  book(guest: Booking["guest"], stay: Stay) {
    return chain(
      chain<string, Stay, { full: IsoDate }, [number, number]>(this.validate(stay), (s) => this.freeRoom(s)),
      ([room, rate]) => {
        const total = nightsOf(stay)
          .map((night) => pricing.reduce((p, rule) => rule(p, night, stay), rate))
          .reduce((a, b) => a + b);
        return right(this.bookings.save({ guest, room, ...stay, total }));
      },
    );
  }
  cancel(id: string) {
    return this.bookings.update(id, { cancelledAt: new Date(Date.UTC(2024, 1, 20)) });
  }
}
const hotel = new Hotel(
  new Map([
    [101, 79.99],
    [102, 120],
  ]),
);
const requests: [string, IsoDate, number][] = [
  ["Ann", "2024-02-27", 5],
  ["Bo", "2024-02-29", 1],
  ["Cy", "2024-02-28", 2],
  ["Di", "2024-02-45", 1],
  ["Ed", "2024-03-03", 0],
];
for (const [name, from, nights] of requests) console.log(hotel.book({ name }, { nights, from }));
console.log(
  hotel.cancel("ZZ"),
  hotel.cancel("nope"),
  hotel.book({ name: "Cy", email: "cy@example.org" }, { from: "2024-02-28", nights: 2 }),
);

const SUITS = ["♠", "♥", "♦", "♣"] as const;
const RANKS = "23456789TJQKA";
type Suit = (typeof SUITS)[number];
type Card = Readonly<{ rank: number; suit: Suit }>;
enum Category {
  HighCard,
  Pair,
  TwoPair,
  "Three of a kind",
  Straight,
  Flush,
  FullHouse,
  "Four of a kind",
  StraightFlush,
}
const deck = (): Card[] => SUITS.flatMap((suit) => RANKS.split("").map((_, rank) => ({ suit, rank })));
const label = ({ rank, suit }: Card) => RANKS[rank] + suit;
function shuffle<T>(items: T[], seed: bigint): T[] {
  for (let i = items.length; i-- > 1;) {
    seed = (seed * 6364136223846793005n + 1442695040888963407n) & 0xffff_ffff_ffff_ffffn;
    const j = Number((seed >> 33n) % BigInt(i + 1));
    const held = items[i];
    items[i] = items[j];
    items[j] = held;
  }
  return items;
}
function* choose<T>([head, ...tail]: T[], k: number): Iterable<T[]> {
  if (k === 0) return yield [];
  if (head === undefined) return;
  for (const rest of choose(tail, k - 1)) yield [head, ...rest];
  yield* choose(tail, k);
}
type Score = [Category, ...number[]];
function score(hand: Card[]): Score {
  const counts = hand.reduce<{ [rank: number]: number }>((c, { rank }) => ((c[rank] = -~c[rank]), c), {});
  const groups = Object.entries(counts)
    .map(([rank, count]) => ({ rank: +rank, count }))
    .sort((a, b) => b.count - a.count || b.rank - a.rank);
  let ranks = groups.map((g) => g.rank);
  if (`${ranks}` === "12,3,2,1,0") ranks = [3, 2, 1, 0, -1];
  const straight = ranks.length === 5 && ranks[0] - ranks[4] === 4;
  const flush = hand.every((c, _, [first]) => c.suit === first.suit);
  const byShape: Record<string, Category | undefined> = {
    41: Category["Four of a kind"],
    32: Category.FullHouse,
    311: Category["Three of a kind"],
    221: Category.TwoPair,
    2111: Category.Pair,
  };
  return [
    byShape[groups.map((g) => g.count).join("")] ??
      (flush ? (straight ? Category.StraightFlush : Category.Flush) : straight ? Category.Straight : Category.HighCard),
    ...ranks,
  ];
}
const compare = (a: Score, b: Score) => a.reduce((order, n, i) => order || n - b[i], 0);
const maxBy = <T, K>(items: Iterable<T>, key: (item: T) => K, order: (a: K, b: K) => number) => {
  let best: { item: T; key: K } | undefined;
  for (const item of items) {
    const k = key(item);
    if (!best || order(k, best.key) > 0) best = { item, key: k };
  }
  return best!;
};
const wins = { Ann: 0, Ben: 0, Cat: 0 };
const seen: number[] = [];
for (let round = 1; round <= 40; round++) {
  const cards = shuffle(deck(), BigInt(round));
  const board = cards.splice(-5);
  const players = (Object.keys(wins) as Array<keyof typeof wins>).map((name) => ({
    name,
    ...maxBy(choose([...cards.splice(0, 2), ...board], 5), score, compare),
  }));
  const {
    item: winner,
    key: [category],
  } = maxBy(players, (p) => p.key, compare);
  wins[winner.name] += 1;
  seen[category] = (seen[category] || 0) + 1;
  if (round % 8 === 0) console.log(`#${round}`, winner.name, winner.item.map(label).join(" "), Category[category]);
}
console.log(wins, seen);
seen.forEach((n, c) =>
  console.log(
    Category[c].replace(/\B[A-Z]/g, (m) => " " + m.toLowerCase()),
    n,
  ),
);

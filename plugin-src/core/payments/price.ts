/** So many plain items of one material, which is spelt as Bukkit spells it. */
export interface Items {
  readonly material: string;
  readonly count: number;
}

/** What a player carries, and what is therefore saved in their own file. */
export interface Goods {
  /** Of experience. */
  readonly levels: number;
  /** Each material appears once. */
  readonly items: readonly Items[];
}

export interface Price extends Goods {
  /** Of Vault's economy. */
  readonly money: number;
  /** Its file has a mistake in it, so nothing is sold at this price. */
  readonly isFaulty: boolean;
}

export const FREE: Price = { money: 0, levels: 0, items: [], isFaulty: false };
export const FAULTY: Price = { ...FREE, isFaulty: true };

export function hasGoods({ levels, items }: Goods): boolean {
  return levels > 0 || items.length > 0;
}

export function isFree(price: Price): boolean {
  return price.money === 0 && !hasGoods(price) && !price.isFaulty;
}

export function priceOf(goods: Goods, money = 0): Price {
  return { money, levels: goods.levels, items: goods.items, isFaulty: false };
}

export function sumOf(prices: readonly Price[]): Price {
  const counts = new Map<string, number>();
  for (const { material, count } of prices.flatMap(({ items }) => items)) {
    counts.set(material, (counts.get(material) ?? 0) + count);
  }
  return {
    money: toCents(prices.reduce((sum, { money }) => sum + money, 0)),
    levels: prices.reduce((sum, { levels }) => sum + levels, 0),
    items: [...counts].map(([material, count]): Items => ({ material, count })),
    isFaulty: prices.some(({ isFaulty }) => isFaulty),
  };
}

export function toCents(money: number): number {
  return Math.round(money * 100) / 100;
}

/** The form in the database and in receipts, such as `money=9.5 levels=10 DIAMOND=16`. */
export function encodePrice({ money, levels, items }: Price): string {
  const parts = items.map(({ material, count }) => `${material}=${count}`);
  return [`money=${money}`, `levels=${levels}`, ...parts].filter((part) => !part.endsWith("=0")).join(" ");
}

export function decodePrice(text: string): Price {
  const parts = [...text.matchAll(/(\w+)=(\S+)/g)].map((part): Price => {
    const amount = Number(part[2]);
    if (part[1] === "money") return { ...FREE, money: amount };
    if (part[1] === "levels") return { ...FREE, levels: amount };
    return { ...FREE, items: [{ material: part[1], count: amount }] };
  });
  return sumOf(parts);
}

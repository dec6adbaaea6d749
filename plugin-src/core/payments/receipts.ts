import type { Belongings } from "./ports.ts";
import { decodePrice, encodePrice, type Goods, type Items, priceOf } from "./price.ts";

/**
 * Notes in a player's own file, saved with the change that they tell of. After a crash a receipt is there exactly if
 * that change is. Each is a line: an id, a space and the note.
 */
export class Receipts {
  constructor(private readonly belongings: Belongings) {}

  /** The notes by their ids. */
  all(): Map<string, string> {
    const notes = new Map<string, string>();
    for (const line of this.belongings.receipts().matchAll(/^(\S+) (.*)$/gm)) notes.set(line[1], line[2]);
    return notes;
  }

  /** Call it in the same tick as the change. `undefined` removes the receipt. */
  commit(id: string, note: string | undefined): void {
    this.write(id, note);
    this.belongings.save();
  }

  /** For a receipt that has served. It is not worth a save, since one that a crash brings back is dropped again. */
  drop(id: string): void {
    this.write(id, undefined);
  }

  /** The player must have the goods. */
  take(id: string, goods: Goods): void {
    const { belongings } = this;
    for (const items of goods.items) belongings.remove(items);
    if (goods.levels > 0) belongings.setLevels(belongings.levels() - goods.levels);
    this.commit(id, encodePrice(priceOf(goods)));
  }

  /** Undoes `take`, and returns what it gave. What does not fit stays on the receipt, for a later call. */
  giveBack(id: string): Goods {
    const { belongings } = this;
    const { levels, items } = decodePrice(this.all().get(id) ?? "");
    const given: Items[] = [];
    const left: Items[] = [];
    for (const { material, count } of items) {
      const unfitted = belongings.add({ material, count });
      if (unfitted < count) given.push({ material, count: count - unfitted });
      if (unfitted > 0) left.push({ material, count: unfitted });
    }
    if (levels > 0) belongings.setLevels(belongings.levels() + levels);
    if (levels > 0 || given.length > 0) {
      this.commit(id, left.length === 0 ? undefined : encodePrice(priceOf({ levels: 0, items: left })));
    }
    return { levels, items: given };
  }

  private write(id: string, note: string | undefined): void {
    const notes = this.all();
    if (note === undefined) notes.delete(id);
    else notes.set(id, note);
    this.belongings.setReceipts([...notes].map(([key, text]) => `${key} ${text}`).join("\n"));
  }
}

import { PlayerInventory } from "java:org.bukkit.inventory";
import type { Pockets } from "../../core/gifts/ports.ts";
import { message } from "../../core/messages/message.ts";
import { Refusal } from "../../core/messages/refusal.ts";
import type { ItemCodec } from "./item-codec.ts";

export class BukkitPockets implements Pockets {
  constructor(
    private readonly inventory: PlayerInventory,
    private readonly codec: ItemCodec,
  ) {}

  read(slot: number): string | undefined {
    const stack = this.inventory.getItem(slot);
    if (stack === null || stack.getType().isAir()) return undefined;
    const item = this.codec.encode(stack);
    if (item === undefined) throw new Refusal(message("gift.unstorable"));
    return item;
  }

  take(slot: number, item: string): boolean {
    const stack = this.inventory.getItem(slot);
    if (stack === null || !this.codec.matches(item, stack)) return false;
    this.inventory.setItem(slot, null);
    return true;
  }

  hasRoom(): boolean {
    return this.inventory.firstEmpty() >= 0;
  }

  put(item: string): void {
    const stack = this.codec.decode(item);
    if (stack === undefined) throw new Error("The item cannot be read");
    this.inventory.setItem(this.inventory.firstEmpty(), stack);
  }
}

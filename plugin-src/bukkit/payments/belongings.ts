import { Material, NamespacedKey } from "java:org.bukkit";
import { Player } from "java:org.bukkit.entity";
import { ItemStack } from "java:org.bukkit.inventory";
import { PersistentDataType } from "java:org.bukkit.persistence";
import type { Belongings } from "../../core/payments/ports.ts";
import type { Items } from "../../core/payments/price.ts";

/** It uses the 36 slots of storage, and so neither armour nor the off hand. */
export class BukkitBelongings implements Belongings {
  constructor(
    private readonly player: Player,
    private readonly receiptsKey: NamespacedKey,
  ) {}

  levels(): number {
    return this.player.getLevel();
  }

  setLevels(levels: number): void {
    this.player.setLevel(levels);
  }

  count(material: string): number {
    return this.amountsOf(material).reduce((sum, amount) => sum + amount, 0);
  }

  remove({ material, count }: Items): void {
    let left = count;
    this.amountsOf(material).forEach((amount, slot) => {
      const taken = Math.min(left, amount);
      if (taken > 0) this.fill(slot, material, amount - taken);
      left -= taken;
    });
  }

  add({ material, count }: Items): number {
    const stackSize = itemNamed(material)?.getMaxStackSize() ?? 0;
    const stacks = [...this.player.getInventory().getStorageContents()];
    const amounts = this.amountsOf(material);
    const slots = amounts.map((_, slot) => slot);
    const begun = slots.filter((slot) => amounts[slot] > 0);
    const empty = slots.filter((slot) => stacks[slot] === null);
    let left = count;
    for (const slot of [...begun, ...empty]) {
      const added = Math.min(left, stackSize - amounts[slot]);
      if (added <= 0) continue;
      this.fill(slot, material, amounts[slot] + added);
      left -= added;
    }
    return left;
  }

  receipts(): string {
    return this.player.getPersistentDataContainer().get(this.receiptsKey, PersistentDataType.STRING) ?? "";
  }

  setReceipts(text: string): void {
    const data = this.player.getPersistentDataContainer();
    if (text === "") data.remove(this.receiptsKey);
    else data.set(this.receiptsKey, PersistentDataType.STRING, text);
  }

  save(): void {
    this.player.saveData();
  }

  /** How many plain items of the material each slot holds. */
  private amountsOf(material: string): number[] {
    const type = itemNamed(material);
    return [...this.player.getInventory().getStorageContents()].map((stack) =>
      stack !== null && stack.getType() === type && !stack.hasItemMeta() ? stack.getAmount() : 0,
    );
  }

  private fill(slot: number, material: string, amount: number): void {
    const type = itemNamed(material);
    this.player.getInventory().setItem(slot, type === undefined || amount === 0 ? null : new ItemStack(type, amount));
  }
}

/** `undefined` for what no inventory can hold, such as water or air. */
export function itemNamed(name: string): Material | undefined {
  const material = name.startsWith("LEGACY_") ? null : Material.getMaterial(name);
  return material !== null && material.isItem() && !material.isAir() ? material : undefined;
}

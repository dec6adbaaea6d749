import { UUID } from "java:java.util";
import { Material, NamespacedKey, Server } from "java:org.bukkit";
import { Enchantment } from "java:org.bukkit.enchantments";
import { ItemFlag, ItemStack } from "java:org.bukkit.inventory";
import { ItemMeta, SkullMeta } from "java:org.bukkit.inventory.meta";
import { PersistentDataType } from "java:org.bukkit.persistence";
import { Plugin } from "java:org.bukkit.plugin";
import type { Icon } from "../../core/menus/ports.ts";
import { ItemCodec } from "../gifts/item-codec.ts";

/** What they hold is of no use in a tooltip, and a menu full of it would be too large for a client. */
const BULKY = /SHULKER_BOX$|BUNDLE$|^WRIT(TEN|ABLE)_BOOK$|CHEST$|^BARREL$/;

/** Makes the items of menus. Each is tagged, so that it never stacks with a real one, and is known if it strays. */
export class Icons {
  private readonly tag: NamespacedKey;
  private readonly codec: ItemCodec;
  private readonly server: Server;

  constructor(plugin: Plugin) {
    this.tag = new NamespacedKey(plugin, "icon");
    this.server = plugin.getServer();
    this.codec = new ItemCodec(this.server.getUnsafe().getDataVersion());
  }

  stackOf(icon: Icon): ItemStack {
    const real = icon.stack === undefined ? undefined : this.codec.decode(icon.stack);
    const material = icon.stack === undefined ? Material.valueOf(icon.material) : Material.BARRIER;
    const stack = real === undefined ? new ItemStack(material, icon.amount) : preview(real);
    const meta = stack.getItemMeta();
    if (meta === null) return stack;
    if (real === undefined) this.dress(meta, icon);
    else meta.setLore([...(meta.getLore() ?? []), icon.name, ...icon.lore]);
    meta.getPersistentDataContainer().set(this.tag, PersistentDataType.STRING, "menu");
    stack.setItemMeta(meta);
    return stack;
  }

  isIcon(stack: ItemStack | null): boolean {
    if (stack === null || !stack.hasItemMeta()) return false;
    return stack.getItemMeta()?.getPersistentDataContainer().has(this.tag, PersistentDataType.STRING) === true;
  }

  private dress(meta: ItemMeta, { name, lore, modelData, glows, headOf }: Icon): void {
    meta.setDisplayName(name);
    meta.setLore([...lore]);
    meta.addItemFlags(ItemFlag.HIDE_ATTRIBUTES, ItemFlag.HIDE_ENCHANTS);
    if (modelData !== undefined) meta.setCustomModelData(modelData);
    if (glows) meta.addEnchant(Enchantment.LURE, 1, true);
    // For an offline player the server would read their file and ask Mojang, each time.
    const wearer = headOf === undefined ? null : this.server.getPlayer(UUID.fromString(headOf));
    if (wearer !== null && meta instanceof SkullMeta) meta.setOwningPlayer(wearer);
  }
}

function preview(real: ItemStack): ItemStack {
  if (!BULKY.test(real.getType().name())) return real.clone();
  const stack = new ItemStack(real.getType(), real.getAmount());
  const [meta, named] = [stack.getItemMeta(), real.getItemMeta()];
  if (named?.hasDisplayName()) meta?.setDisplayName(named.getDisplayName());
  stack.setItemMeta(meta);
  return stack;
}

import { PlaceholderAPI } from "java:me.clip.placeholderapi";
import { Player } from "java:org.bukkit.entity";
import { hasClass } from "java:realmc";

/** What PlaceholderAPI makes of one `%placeholder%`, or that very text without it. It must not throw, as no message may. */
export function fillPlaceholder(reader: Player, placeholder: string): string {
  if (!hasClass(PlaceholderAPI) || !reader.getServer().getPluginManager().isPluginEnabled("PlaceholderAPI"))
    return placeholder;
  try {
    const value = PlaceholderAPI.setPlaceholders(reader, placeholder);
    // Ours give text that players typed. Others' often have colour codes.
    return /^%charmingrealm_/i.test(placeholder) ? value : value.replace(/&(?=[0-9a-fk-orx])/gi, "§");
  } catch {
    return placeholder;
  }
}

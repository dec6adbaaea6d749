import { resourceText } from "charming-realm/kit";
import type { Plugin } from "java:org.bukkit.plugin";
import { SHIPPED_FILES, type TextFile } from "../storage/disk-settings-files.ts";

/** config.yml, presets.yml, the menus and the locale files, as they are in the jar. */
export function shippedFiles(plugin: Plugin): TextFile[] {
  return SHIPPED_FILES.map((name): TextFile => ({ name, text: resourceText(plugin, name) }));
}

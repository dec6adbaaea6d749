import { Scanner } from "java:java.util";
import { Plugin } from "java:org.bukkit.plugin";
import { SHIPPED_FILES, type TextFile } from "../storage/disk-settings-files.ts";

/** config.yml, presets.yml, the menus and the locale files, as they are in the jar. */
export function shippedFiles(plugin: Plugin): TextFile[] {
  return SHIPPED_FILES.map((name): TextFile => {
    const stream = plugin.getResource(name);
    if (stream === null) throw new Error(`The plugin's jar lacks ${name}`);
    const scanner = new Scanner(stream, "UTF-8").useDelimiter("\\A");
    try {
      return { name, text: scanner.next() };
    } finally {
      scanner.close();
    }
  });
}

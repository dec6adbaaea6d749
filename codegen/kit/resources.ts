import { Scanner } from "java:java.util";
import type { Plugin } from "java:org.bukkit.plugin";

/** A text file of the plugin's jar, as UTF-8. */
export function resourceText(plugin: Plugin, name: string): string {
  const stream = plugin.getResource(name);
  if (stream === null) throw new Error(`The jar of ${plugin.getName()} lacks ${name}`);
  const scanner = new Scanner(stream, "UTF-8").useDelimiter("\\A");
  try {
    return scanner.hasNext() ? scanner.next() : "";
  } finally {
    scanner.close();
  }
}

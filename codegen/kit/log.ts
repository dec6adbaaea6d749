import { Throwable } from "java:java.lang";
import { Level } from "java:java.util.logging";
import { Plugin } from "java:org.bukkit.plugin";

/** Logs whatever was thrown, with its stack trace if it has one. On the JVM an `Error` is a `Throwable` too. */
export function logError(plugin: Plugin, message: string, error: unknown): void {
  if (error instanceof Throwable) plugin.getLogger().log(Level.SEVERE, message, error);
  else plugin.getLogger().severe(`${message}: ${String(error)}`);
}

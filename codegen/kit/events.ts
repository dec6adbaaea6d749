import { Event, Listener } from "java:org.bukkit.event";
import { Plugin } from "java:org.bukkit.plugin";

/** Registers the `@EventHandler` methods of each listener. */
export function listen(plugin: Plugin, ...listeners: Listener[]): void {
  for (const listener of listeners) plugin.getServer().getPluginManager().registerEvents(listener, plugin);
}

/** Shows an event to every plugin's listeners. */
export function fire(plugin: Plugin, event: Event): void {
  plugin.getServer().getPluginManager().callEvent(event);
}

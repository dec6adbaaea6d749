import { CommandSender } from "java:org.bukkit.command";
import { JavaPlugin } from "java:org.bukkit.plugin.java";
import { logError } from "./log.ts";

export interface CommandHandler {
  run(sender: CommandSender, args: readonly string[]): Promise<void>;
  /** What may stand in the last of `args`. Words that do not start with what was typed are dropped. */
  complete?(sender: CommandSender, args: readonly string[]): string[];
}

/** Gives a command of plugin.yml its handler. */
export function handleCommand(plugin: JavaPlugin, name: string, handler: CommandHandler): void {
  const command = plugin.getCommand(name);
  if (command === null) throw new Error(`plugin.yml declares no command named ${name}`);

  command.setExecutor((sender, _command, _label, args) => {
    // Two spaces in a row reach a plugin as an empty argument.
    const words = [...args].filter((word) => word !== "");
    handler.run(sender, words).catch((error: unknown) => logError(plugin, `/${name} failed`, error));
    return true;
  });
  command.setTabCompleter((sender, _command, _label, args) => {
    const words = [...args];
    const typed = (words.at(-1) ?? "").toLowerCase();
    return (handler.complete?.(sender, words) ?? []).filter((word) => word.toLowerCase().startsWith(typed));
  });
}

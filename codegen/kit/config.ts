import type { JavaPlugin } from "java:org.bukkit.plugin.java";

/** The plugin's config.yml. A key that is missing gives the fallback, and one of the wrong kind gives a warning too. */
export class Config {
  /** It writes the jar's config.yml if the plugin's folder has none, and reads that file afresh. */
  constructor(private readonly plugin: JavaPlugin) {
    plugin.saveDefaultConfig();
    plugin.reloadConfig();
  }

  text(path: string, fallback: string): string {
    return this.read(path, "text", fallback, (text) => text);
  }

  number(path: string, fallback: number): number {
    return this.read(path, "a number", fallback, (text) =>
      /\d/.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined,
    );
  }

  flag(path: string, fallback: boolean): boolean {
    return this.read(path, "true or false", fallback, (text) =>
      text === "true" || text === "false" ? text === "true" : undefined,
    );
  }

  /** One value counts as a list of one. */
  list(path: string, fallback: readonly string[]): readonly string[] {
    const config = this.plugin.getConfig();
    return config.isList(path)
      ? [...config.getStringList(path)]
      : this.read(path, "a list", fallback, (text) => [text]);
  }

  private read<T>(path: string, kind: string, fallback: T, parse: (text: string) => T | undefined): T {
    const config = this.plugin.getConfig();
    const text = config.getString(path);
    if (text === null) return fallback;
    const value = config.isList(path) || config.isConfigurationSection(path) ? undefined : parse(text);
    if (value === undefined)
      this.plugin.getLogger().warning(`config.yml: ${path} must be ${kind}, so ${String(fallback)} is used.`);
    return value ?? fallback;
  }
}

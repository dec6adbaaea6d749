const CHAT_1_16 = "bungeecord-chat-1.16-R0.4";
const CHAT_1_20 = "bungeecord-chat-1.20-R0.2";
const CHAT_1_21 = "bungeecord-chat-1.21-R0.4";

/** Each server table, with the newest chat library that all builds of that server are known to carry. */
const CHAT_OF_SERVER: Readonly<Record<string, string | undefined>> = {
  "spigot-1.16.5": CHAT_1_16,
  "spigot-1.17.1": CHAT_1_16,
  "spigot-1.18.2": CHAT_1_16,
  "spigot-1.19.2": CHAT_1_16,
  "spigot-1.19.4": CHAT_1_16,
  "spigot-1.20.1": CHAT_1_16,
  "spigot-1.20.4": CHAT_1_20,
  "spigot-1.20.6": CHAT_1_20,
  "spigot-1.21.1": CHAT_1_20,
  "spigot-1.21.4": CHAT_1_20,
  "spigot-1.21.11": CHAT_1_21,
  "paper-1.16.5": CHAT_1_16,
  "paper-1.20.1": CHAT_1_16,
};

/** Spigot from oldest to newest, then Paper. */
export const SERVER_TABLES: readonly string[] = Object.keys(CHAT_OF_SERVER);

/** The APIs of other plugins, which do not depend on the server's version. */
export const PLUGIN_TABLES: readonly string[] = ["vault-1.7", "placeholderapi-2.11.6"];

export const ALL_TABLES: readonly string[] = [...SERVER_TABLES, CHAT_1_16, CHAT_1_20, CHAT_1_21, ...PLUGIN_TABLES];

export const DEFAULT_TARGETS: readonly string[] = SERVER_TABLES.filter(
  (table) => compareVersions(minecraftVersionOf(table), "1.20.1") <= 0,
);

/** The tables whose classes a plugin sees on a server. */
export function tablesOnServer(server: string): string[] {
  checkTable(server, SERVER_TABLES);
  return [server, CHAT_OF_SERVER[server]!, ...PLUGIN_TABLES];
}

/** The servers that have a table's classes: none for the API of another plugin. */
export function serversWith(table: string): string[] {
  return SERVER_TABLES.filter((server) => server === table || CHAT_OF_SERVER[server] === table);
}

export function minecraftVersionOf(server: string): string {
  return server.slice(server.indexOf("-") + 1);
}

/** The target with the oldest Minecraft version; Spigot before Paper. */
export function oldestTarget(targets: readonly string[]): string {
  if (targets.length === 0) throw new Error(`No target server is given. Choose from: ${SERVER_TABLES.join(", ")}.`);
  for (const target of targets) checkTable(target, SERVER_TABLES);
  return SERVER_TABLES.filter((table) => targets.includes(table)).sort((a, b) =>
    compareVersions(minecraftVersionOf(a), minecraftVersionOf(b)),
  )[0];
}

export function checkTable(table: string, choices: readonly string[]): void {
  if (!choices.includes(table))
    throw new Error(`There is no API table "${table}". Choose from: ${choices.join(", ")}.`);
}

export function compareVersions(a: string, b: string): number {
  return a.localeCompare(b, "en", { numeric: true });
}

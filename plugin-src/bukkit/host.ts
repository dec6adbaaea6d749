import type { MainThread, Workers } from "charming-realm/kit";
import type { Path } from "java:java.nio.file";
import type { Server } from "java:org.bukkit";
import type { JavaPlugin } from "java:org.bukkit.plugin.java";
import type { Configuration } from "../core/config/configuration.ts";
import type { AdapterChoice } from "../core/display/adapter-choice.ts";
import type { Log } from "../core/ports.ts";
import type { Database } from "../storage/database.ts";
import type { JdbcLink } from "../storage/jdbc/jdbc-link.ts";
import type { Exit } from "./arrival.ts";
import type { Chat } from "./chat.ts";
import type { Adapter } from "./display/adapter.ts";

/** What each feature's side on the server is made from. */
export interface Host {
  readonly plugin: JavaPlugin;
  readonly server: Server;
  readonly mainThread: MainThread;
  readonly configuration: Configuration;
  readonly link: JdbcLink;
  readonly database: Database;
  readonly fileWorkers: Workers;
  readonly dataFolder: Path;
  readonly chat: Chat;
  readonly adapters: AdapterChoice<Adapter>;
  readonly exit: Exit;
  readonly log: Log;
}

import type { Message } from "../messages/message.ts";

export interface WorldCost {
  readonly entities: number;
  readonly chunks: number;
}

export interface HealthPorts {
  /** The server, and the adapter for each ability. */
  adapters(): { readonly summary: string; readonly lacksAny: boolean };
  /** The optional plugins that are enabled. */
  hooks(): string[];
  /** For the disk of the worlds. */
  freeBytes(): Promise<number>;
  costOf(realmId: string): WorldCost;
  /** The plugin's own time in each tick of the last minute, in milliseconds. */
  tickMillis(): number[];
  pools(): { readonly name: string; readonly threads: number; readonly jobs: number }[];
  /** Of this server's realms. */
  recordedIds(): Promise<string[]>;
  realmsByHost(): Promise<Map<string, number>>;
  /** Replaces a file in the plugin's folder. */
  writeReport(name: string, entries: readonly Message[]): Promise<void>;
}

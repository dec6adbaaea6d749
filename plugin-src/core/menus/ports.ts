import type { TitledWindow } from "../display/ports.ts";
import type { Message } from "../messages/message.ts";

export interface MenusPorts {
  /** As Bukkit spells them. */
  soundNames(): readonly string[];
  /** In the player's language, with colour codes and other plugins' placeholders. */
  word(playerId: string, text: Message): string;
  /** Never during a click. `undefined` if the player has gone or is dead, or another plugin refuses. */
  open(playerId: string, title: string, icons: readonly (Icon | undefined)[]): MenuWindow | undefined;
  /** One of `soundNames`, or a resource pack's key. */
  playSound(playerId: string, sound: string): void;
  runAsPlayer(playerId: string, command: string): void;
  runAsConsole(command: string): void;
  /** The next chat line of each of these is an answer, which nobody else is to see. */
  awaitChatOf(playerIds: readonly string[]): void;
}

export interface MenuWindow extends TitledWindow {
  show(slot: number, icon: Icon | undefined): void;
  /** Never during a click. */
  close(): void;
}

/** What stands in one slot. Its texts have colour codes. */
export interface Icon {
  readonly material: string;
  readonly amount: number;
  readonly name: string;
  readonly lore: readonly string[];
  readonly modelData: number | undefined;
  readonly glows: boolean;
  /** The player whose skin a head has. */
  readonly headOf: string | undefined;
  /** A real item to show in place of the material. It keeps its own name and lore, and gets these below them. */
  readonly stack: string | undefined;
}

export const CLICKS = ["left", "right", "shift-left", "shift-right", "drop"] as const;

export type ClickKind = (typeof CLICKS)[number];

import type { Message } from "../messages/message.ts";

/** A square border, in the block coordinates of the world that its viewer is in. Sizes are side lengths. */
export interface BorderView {
  readonly centreX: number;
  readonly centreZ: number;
  /** Where a moving border comes to rest. */
  readonly size: number;
  /** The size now, and the time left to reach `size`. */
  readonly growth?: { readonly from: number; readonly millis: number };
  readonly warningDistance: number;
  readonly warningSeconds: number;
}

/** One menu on one player's screen. Titles are given as `word` made them. */
export interface TitledWindow {
  /** Whether this very menu is what the player has open now. */
  isOpen(): boolean;
  /** In the player's language, with colour codes. */
  word(title: Message): string;
  /** Changes the title in place. False if no adapter can. */
  retitle(title: string): boolean;
  /** Whether the player has an item on their cursor. */
  holdsItem(): boolean;
  /** Opens a new window with the same contents. */
  reopen(title: string): void;
}

/** What players are shown. Nothing here throws, and nothing is shown to a player who is offline. */
export interface DisplayPorts {
  /** Probes the adapters, `preferred` first, and logs the choice. Does nothing if the preference is unchanged. */
  chooseAdapters(preferred: string): void;
  /** False if no adapter works. `showBorder` then sets the real border of the player's world, for all who are in it. */
  bordersArePerPlayer(): boolean;
  /** It lasts until the server sends its own: at a login, a respawn, a change of world or of the real border. */
  showBorder(playerId: string, border: BorderView): void;
  /** Does nothing unless borders are per player. */
  hideBorder(playerId: string): void;
  /** For a player who has gone to a world that is no realm. */
  resetBorder(playerId: string): void;
  /** Ticks a second over the last 1, 5 and 15 minutes, if the server tells. */
  recentTps(): readonly number[] | undefined;
}

/** A part of the plugin. Its constructor may use the features that `Services` makes before it, and `start` all of them. */
export interface Feature {
  /** Runs once the settings are read and the database is open, before any command. */
  start?(): Promise<void>;
  /** Runs once a player no longer counts as online. */
  left?(playerId: string): void;
  /** Runs when the plugin is disabled, before realms are unloaded. */
  stop?(): Promise<void>;
}

/** The player to whom an act is traced. */
export interface Actor {
  readonly id: string;
  /** A mod's fake player, which works a machine and never joins. */
  readonly isMachine: boolean;
}

/** How a player came to try something, which decides what they hear of a refusal. */
export type Manner =
  /** A click or a command. They are told, and again after the interval. */
  | "deliberate"
  /** What goes on by itself, such as standing on an item. They are told once, until it has stopped for the interval. */
  | "passing"
  /** What they did not ask for, such as a mob turning on them. They are not told. */
  | "unaware";

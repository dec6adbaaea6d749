export interface ProtectionSettings {
  /** Whether mods' fake players act as members. Otherwise they may do nothing. */
  readonly machinesMayAct: boolean;
  /** A player is not told the same refusal again sooner than this. */
  readonly messageIntervalSeconds: number;
  /** Material names of further blocks that `interact` is enough for. */
  readonly harmlessBlocks: readonly string[];
  /** Other plugins' commands that take `build` inside a realm, as typed, with or without the first slash. */
  readonly buildCommands: readonly string[];
}

/** One round. It knows nothing of the server. */
export class Race {
  private readonly dug = new Map<string, number>();

  constructor(
    private readonly goal: number,
    private readonly startedAt: number,
  ) {}

  /** Gives the player's time in seconds, if this block wins. */
  dig(player: string, now: number): number | undefined {
    const count = (this.dug.get(player) ?? 0) + 1;
    this.dug.set(player, count);
    return count === this.goal ? (now - this.startedAt) / 1000 : undefined;
  }
}

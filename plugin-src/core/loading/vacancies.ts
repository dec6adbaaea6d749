import type { Players } from "../ports.ts";

/** Paper takes a player into their world some ticks after it has chosen it. */
const ARRIVAL_MILLIS = 30_000;

/** Knows since when each open realm has been empty, without asking the server about the others each time. */
export class Vacancies {
  /** In the future while someone is on their way. */
  private readonly usedAt = new Map<string, number>();

  constructor(private readonly players: Players) {}

  has(realmId: string): boolean {
    return this.usedAt.has(realmId);
  }

  add(realmId: string): void {
    this.usedAt.set(realmId, Date.now());
  }

  remove(realmId: string): boolean {
    return this.usedAt.delete(realmId);
  }

  /** Someone has come or gone, so the wait for an unload starts again. */
  touch(realmId: string): void {
    if (this.has(realmId)) this.add(realmId);
  }

  /** Keeps the realm loaded for someone who is about to arrive. */
  expect(realmId: string): void {
    if (this.has(realmId)) this.usedAt.set(realmId, Date.now() + ARRIVAL_MILLIS);
  }

  /** Whether it has been empty for at least `millis`, with nobody on their way. */
  isVacant(realmId: string, millis = 0): boolean {
    if ((this.usedAt.get(realmId) ?? 0) + millis > Date.now()) return false;
    if (this.players.inRealm(realmId).length === 0) return true;
    // So that the server is not asked again every second.
    this.touch(realmId);
    return false;
  }

  /** Those that nobody has entered or left for that long, the longest first. Players may still be in them. */
  quietFor(millis: number): string[] {
    const latest = Date.now() - millis;
    const quiet = [...this.usedAt].filter(([, usedAt]) => usedAt <= latest);
    return quiet.sort(([, one], [, other]) => one - other).map(([realmId]) => realmId);
  }
}

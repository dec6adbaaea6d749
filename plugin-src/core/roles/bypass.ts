export const BYPASS_PERMISSION = "charmingrealm.admin.bypass";

/** Staff are ordinary players until they switch this on. */
export class StaffBypass {
  private readonly switchedOn = new Set<string>();

  /** `isPermitted` tells whether a player is online and holds `BYPASS_PERMISSION`. */
  constructor(private readonly isPermitted: (playerId: string) => boolean) {}

  /** The permission is asked each time, so taking it away ends the bypass at once. */
  isOn(playerId: string): boolean {
    return this.switchedOn.has(playerId) && this.isPermitted(playerId);
  }

  set(playerId: string, on: boolean): void {
    if (on) this.switchedOn.add(playerId);
    else this.switchedOn.delete(playerId);
  }
}

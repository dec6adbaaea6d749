import type { KnownPlayer } from "../people/people-store.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Role } from "../roles/role.ts";
import type { Services } from "../services.ts";
import type { Act, Doer, Happening } from "./ports.ts";

/** Records who did what to which realm. Entries outlast their realm. */
export class History {
  private count = 0;
  private readonly unstored = new Map<string, Happening>();

  constructor(private readonly services: Services) {
    services.lifecycle.onRecovered("record the history", async () => {
      for (const [id, happening] of [...this.unstored]) await this.store(id, happening);
    });
  }

  /** Call it once the act is done, which a failure here does not undo. */
  record(act: Act, { playerId, name }: Doer, realm: RealmState, target?: KnownPlayer, role?: Role): void {
    const { ports } = this.services;
    const owner: KnownPlayer = { id: realm.roster.ownerId, name: realm.ownerName };
    const happening: Happening = {
      at: Date.now(),
      act,
      realmId: realm.id,
      owner,
      doer: { playerId, name },
      target,
      role,
    };
    this.store(`${realm.id.slice(0, 8)}-${happening.at}-${this.count++}`, happening).catch((error: unknown) =>
      ports.log.error(`Could not record a ${act}`, error),
    );
  }

  private async store(id: string, happening: Happening): Promise<void> {
    this.unstored.set(id, happening);
    await this.services.ports.history.add(id, happening);
    this.unstored.delete(id);
  }
}

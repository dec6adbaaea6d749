import { realmIdOf, worldNameOf } from "../../../plugin-src/core/realm/realm.ts";
import type { UpkeepPorts } from "../../../plugin-src/core/upkeep/ports.ts";
import type { FakeServer } from "../fake-server.ts";

export class FakeUpkeep implements UpkeepPorts {
  /** By `<realm>/<name>`: what was built in the world, and its realm.yml. */
  readonly zips = new Map<string, { build?: string; note?: string }>();
  private readonly backedUpAt = new Map<string, number>();
  private readonly requested = new Set<string>();

  constructor(private readonly server: FakeServer) {}

  namesOf(realmId: string) {
    return [...this.zips.keys()].filter((key) => key.startsWith(realmId)).map((key) => key.split("/")[1]);
  }

  readonly archives = {
    of: async (realmId) => this.namesOf(realmId).map((name) => ({ name, bytes: 2048 })),
    write: (realmId, name) =>
      this.server.step("zip", () => {
        if (this.server.worlds.has(realmId)) throw new Error(`${realmId} is loaded`);
        const { builds, notes } = this.server.features.ownership;
        const folder = worldNameOf(realmId);
        this.zips.set(`${realmId}/${name}`, { build: builds.get(folder), note: notes.get(folder) });
        return 2048;
      }),
    unpack: (realmId, name, folder) =>
      this.server.step("unzip", () => {
        const { builds, notes } = this.server.features.ownership;
        const { build, note } = this.zips.get(`${realmId}/${name}`);
        this.server.folders.add(realmIdOf(folder));
        builds.set(folder, build);
        notes.set(folder, note);
      }),
    remove: async (realmId, name) => void this.zips.delete(`${realmId}/${name}`),
    removeAll: async (realmId) => this.namesOf(realmId).forEach((name) => this.zips.delete(`${realmId}/${name}`)),
  };

  readonly dates = {
    due: async (olderThan, realmId?) =>
      this.server.records
        .filter(({ id }) => id === (realmId ?? id))
        .filter(({ id, lastActiveAt, createdAt }) => {
          const last = this.backedUpAt.get(id) ?? 0;
          return this.requested.has(id) || (lastActiveAt > last && last < olderThan && createdAt < olderThan);
        })
        .map(({ id }) => ({ realmId: id, isRequested: this.requested.has(id) })),
    request: async (realmId) => {
      const realms = this.server.records.filter(({ id }) => id === (realmId ?? id));
      for (const { id } of realms) this.requested.add(id);
      return realms.length;
    },
    markDone: async (realmId, time) => {
      this.backedUpAt.set(realmId, time);
      this.requested.delete(realmId);
    },
  };
}

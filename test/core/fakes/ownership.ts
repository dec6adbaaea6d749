import { binFolderOf } from "../../../plugin-src/core/ownership/bin-store.ts";
import type { OwnershipPorts } from "../../../plugin-src/core/ownership/ports.ts";
import { type Arrival, realmIdOf } from "../../../plugin-src/core/realm/realm.ts";
import { FakeBinStore } from "../fake-bin-store.ts";
import type { FakeServer } from "../fake-server.ts";
import { yamlFile } from "../settings-files.ts";

export class FakeOwnership implements OwnershipPorts {
  readonly store: FakeBinStore;
  /** The folders in the bin. Those of realms are in the server's `folders`. */
  readonly binFolders = new Set<string>();
  /** By folder: its realm.yml, and whatever a test has built in it. Both move with it. */
  readonly notes = new Map<string, string>();
  readonly builds = new Map<string, string>();
  /** By player. */
  readonly permissions: Record<string, string[]> = {};
  readonly places: Record<string, Arrival | undefined> = {};
  readonly hands: Record<string, string | undefined> = {};

  readonly folders = {
    exists: async (folder) => this.exists(folder),
    move: (source, target) =>
      this.server.step("move", () => {
        if (!this.exists(source) || this.exists(target)) throw new Error(`Cannot move ${source} to ${target}`);
        if (this.server.worlds.has(realmIdOf(source))) throw new Error(`${source} is loaded`);
        this.copy(source, target);
        this.remove(source);
      }),
    discard: (folder) => this.server.step("discard", () => this.remove(folder)),
    writeNote: async (folder, text) => {
      await this.server.before["realm.yml"]?.();
      if (this.exists(folder)) this.notes.set(folder, text);
    },
    readNote: async (folder) => (this.notes.has(folder) ? yamlFile("realm.yml", this.notes.get(folder)) : undefined),
  };
  readonly players = {
    permissionsStartingWith: (id, prefix) =>
      this.server.online.has(id) ? (this.permissions[id] ?? []).filter((node) => node.startsWith(prefix)) : [],
    standingPlace: (id) => this.places[id],
    heldItem: (id) => this.hands[id],
  };
  readonly items = { names: () => ["DIAMOND", "OAK_SAPLING"] };

  constructor(private readonly server: FakeServer) {
    this.store = new FakeBinStore(server);
  }

  /** What was built in each world of the bin, newest first. */
  get binnedBuilds() {
    return this.store.newestFirst().map(({ id }) => this.builds.get(binFolderOf(id)));
  }

  copy(source: string, target: string) {
    for (const files of [this.notes, this.builds]) {
      files.delete(target);
      if (files.has(source)) files.set(target, files.get(source));
    }
    if (realmIdOf(target)) this.server.folders.add(realmIdOf(target));
    else this.binFolders.add(target);
  }

  private exists(folder: string) {
    return this.binFolders.has(folder) || this.server.folders.has(realmIdOf(folder));
  }

  private remove(folder: string) {
    for (const paths of [this.binFolders, this.notes, this.builds]) paths.delete(folder);
    this.server.folders.delete(realmIdOf(folder));
  }
}

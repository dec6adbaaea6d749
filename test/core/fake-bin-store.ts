import type { BinEntry, BinStore, Swap } from "../../plugin-src/core/ownership/bin-store.ts";
import type { FakeServer } from "./fake-server.ts";

/** The tables of the bin and of swaps in memory. */
export class FakeBinStore implements BinStore {
  entries: BinEntry[] = [];
  readonly swaps = new Map<string, Swap>();

  constructor(private readonly server: FakeServer) {}

  beginSwap = (swap) => this.server.step("begin-swap", () => void this.swaps.set(swap.realmId, swap));
  forgetSwap = (realmId) => this.server.step("forget-swap", () => void this.swaps.delete(realmId));
  unfinishedSwaps = async () => [...this.swaps.values()];

  finishSwap = ({ realmId, incoming }, { binned, record, note, paymentId }) =>
    this.server.step("finish-swap", () => {
      const { server } = this;
      if (paymentId) server.features.payments.markDelivered(paymentId);
      if (incoming?.place === "bin") this.entries = this.entries.filter(({ id }) => id !== incoming.id);
      if (incoming?.place === "scratch") server.creations.delete(incoming.id);
      if (binned) this.entries.push(binned);
      if (!record) {
        server.records = server.records.filter(({ id }) => id !== realmId);
        server.people.invitations = without(server.people.invitations, realmId);
      } else if (this.hasRecord(realmId)) server.store.update(realmId, record);
      else server.store.insert(record);
      if (note) this.insertKeptRows(note);
      this.swaps.delete(realmId);
    });

  entriesOf = async (id) =>
    this.newestFirst().filter((entry) => [entry.id, entry.realm.id, entry.realm.ownerId].includes(id));
  entriesBinnedBy = async (time) => this.newestFirst().filter(({ binnedAt }) => binnedAt <= time);

  dropEntry = ({ id, realm }) =>
    this.server.step("write", () => {
      const { people, store } = this.server;
      this.entries = this.entries.filter((entry) => entry.id !== id);
      if (this.hasRecord(realm.id) || this.entries.some((entry) => entry.realm.id === realm.id)) return;
      people.roles = without(people.roles, realm.id);
      people.rights = without(people.rights, realm.id);
      store.settings = without(store.settings, realm.id);
    });

  adopt = (note) =>
    this.server.step("write", () => {
      this.server.store.insert(note.realm);
      this.insertKeptRows(note);
    });

  newestFirst() {
    return this.entries.toSorted((a, b) => b.binnedAt - a.binnedAt);
  }

  private hasRecord(realmId: string) {
    return this.server.records.some(({ id }) => id === realmId);
  }

  private insertKeptRows({ realm, roles, rights, settings }) {
    const { people, store } = this.server;
    const owned = (rows) => rows.map((row) => ({ realmId: realm.id, ...row }));
    people.roles.push(...owned(roles));
    people.rights.push(...owned(rights));
    store.settings.push(...owned(settings));
  }
}

function without(rows, realmId) {
  return rows.filter((row) => row.realmId !== realmId);
}

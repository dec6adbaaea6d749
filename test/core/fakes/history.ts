import type { Happening, HistoryStore } from "../../../plugin-src/core/history/ports.ts";

export class FakeHistory implements HistoryStore {
  private readonly rows: Happening[] = [];

  add = async (_id, happening) => void this.rows.unshift(happening);
  concerning = async (id) =>
    this.rows.filter(({ realmId, owner, doer, target }) => [realmId, owner.id, doer.playerId, target?.id].includes(id));
}

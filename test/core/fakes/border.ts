import type { BorderPorts, BorderStore, Position } from "../../../plugin-src/core/border/ports.ts";
import type { FakeServer } from "../fake-server.ts";

export class FakeBorder implements BorderPorts {
  readonly hiding = new Set<string>();
  /** The realms whose worlds have no border of their own. */
  readonly cleared = new Set<string>();
  readonly positions = new Map<string, Position>();
  readonly hurts: [string, number][] = [];
  mainBorder = "default";

  constructor(private readonly server: FakeServer) {}

  readonly store: BorderStore = {
    changeLevel: (realmId, from, to, paymentId) =>
      this.server.step("change level", () => {
        const { records, features } = this.server;
        const index = records.findIndex(({ id, level }) => id === realmId && level === from);
        if (index < 0) throw new Error(`The realm is not at level ${from}`);
        if (paymentId !== undefined) features.payments.markDelivered(paymentId);
        records[index] = { ...records[index], level: to };
        features.payments.onDurable("change level");
      }),
    hidesBorder: async (playerId) => this.hiding.has(playerId),
    setHidesBorder: (playerId, hides) =>
      this.server.step("hide border", () => void (hides ? this.hiding.add(playerId) : this.hiding.delete(playerId))),
  };

  clearWorldBorder = (realmId: string) => void this.cleared.add(realmId);
  isWorldBorderClear = (realmId: string) => this.cleared.has(realmId);
  mainWorldBorder = () => this.mainBorder;
  positionOf = (playerId: string) => this.positions.get(playerId);
  hurt = (playerId: string, damage: number) => void this.hurts.push([playerId, damage]);
}

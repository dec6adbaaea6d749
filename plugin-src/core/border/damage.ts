import type { Services } from "../services.ts";

/** The game's rule for a border's damage, since a border that only a client knows of does none. */
export class BorderDamage {
  private wereOutside = new Set<string>();

  constructor(private readonly services: Services) {}

  /** It spares a player the first time, so that one whom a shrinking border has passed can be brought in unhurt. */
  async deal(): Promise<void> {
    const { authority, border, budget, cache, configuration, ports } = this.services;
    const { damage, damageBuffer } = configuration.settings.border;
    const outside = new Set<string>();
    for (const playerId of damage > 0 ? border.viewers.playerIds : []) {
      await budget.turn();
      const realm = cache.peek(ports.players.currentRealmId(playerId));
      const position = ports.border.positionOf(playerId);
      if (realm === undefined || position === undefined) continue;
      const excess = border.boundsOf(realm).distanceOutside(position.x, position.z) - damageBuffer;
      if (excess <= 0 || authority.bypass.isOn(playerId)) continue;
      outside.add(playerId);
      if (this.wereOutside.has(playerId)) ports.border.hurt(playerId, Math.max(1, Math.floor(excess * damage)));
    }
    this.wereOutside = outside;
  }
}

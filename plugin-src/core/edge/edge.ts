import type { Bounds } from "../border/bounds.ts";
import { message } from "../messages/message.ts";
import type { Teller } from "../protection/teller.ts";
import { worldNameOf } from "../realm/realm.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Services } from "../services.ts";

/** A loaded realm's bounds, kept so that a move costs one look-up and no allocation. */
interface Fence {
  readonly realm: RealmState;
  level: number;
  bounds: Bounds;
}

/** Decides what is beyond a realm's border, whether or not a player is shown it. */
export class Edge {
  /** By the name of the world. */
  private readonly fences = new Map<string, Fence>();

  constructor(
    private readonly services: Services,
    private readonly teller: Teller,
  ) {
    services.configuration.onChange(() => {
      for (const fence of this.fences.values()) this.measure(fence);
    });
  }

  loaded(realm: RealmState): void {
    this.fences.set(worldNameOf(realm.id), { realm, level: realm.level, bounds: this.services.border.boundsOf(realm) });
  }

  unloaded({ id }: RealmState): void {
    this.fences.delete(worldNameOf(id));
  }

  /** `undefined` for a world that is not a loaded realm. */
  boundsIn(worldName: string): Bounds | undefined {
    const fence = this.fences.get(worldName);
    if (fence !== undefined && fence.level !== fence.realm.level) this.measure(fence);
    return fence?.bounds;
  }

  isOutside(worldName: string, x: number, z: number): boolean {
    const bounds = this.boundsIn(worldName);
    return bounds !== undefined && !bounds.contains(x, z);
  }

  /** Staff with the bypass go and build where they like. */
  binds(playerId: string): boolean {
    return !this.services.authority.bypass.isOn(playerId);
  }

  /** For a player who is found going outside. */
  refusesMove(playerId: string): boolean {
    if (this.binds(playerId)) this.teller.tell(playerId, message("edge.move"), "passing");
    return this.binds(playerId);
  }

  /** For a player who is found changing or using something outside. */
  refusesAct(playerId: string): boolean {
    if (this.binds(playerId)) this.teller.tell(playerId, message("edge.act"), "deliberate");
    return this.binds(playerId);
  }

  private measure(fence: Fence): void {
    fence.level = fence.realm.level;
    fence.bounds = this.services.border.boundsOf(fence.realm);
  }
}

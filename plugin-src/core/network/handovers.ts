import { Outage } from "../database/ports.ts";
import { message } from "../messages/message.ts";
import { Problem, Refusal } from "../messages/refusal.ts";
import { MINUTE } from "../messages/time-span.ts";
import type { RealmState } from "../realm/realm-state.ts";
import { worldNameOf } from "../realm/realm.ts";
import type { Services } from "../services.ts";
import type { Handover, HandoverStore } from "./handover-store.ts";
import { encodeMessage } from "./message-codec.ts";
import { UnderWay } from "./under-way.ts";

/** How long a server has for its step. */
export const HANDOVER_LIFETIME = 15 * MINUTE;

/**
 * This server's part in moving realms. The host offers a snapshot and leaves its world alone. The target verifies and
 * unpacks it, and only then becomes the host, by one conditional update. Until that, either may call it off.
 */
export class Handovers {
  private readonly underWay: UnderWay;
  private readonly store: HandoverStore;

  constructor(private readonly services: Services) {
    this.underWay = new UnderWay(services.lifecycle);
    this.store = services.ports.network.handovers;
  }

  attendTo(handovers: readonly Handover[]): void {
    const { cache, network } = this.services;
    for (const { realmId, source, stage, target, expiresAt } of handovers) {
      const isWaiting = source === network.name && stage === "offered";
      if (isWaiting && network.peers.isLive(target) && expiresAt > network.peers.now) continue;
      this.underWay.start(realmId, `move the realm ${realmId}`, async () => {
        await cache.hold(realmId, (realm) => this.step(realmId, realm));
        network.heartbeat.soon();
      });
    }
  }

  /** In the realm's turn, on its host, while it is not loaded. Gives the snapshot's id. */
  async takeSnapshot(realm: RealmState): Promise<string> {
    const { ownership, ports } = this.services;
    const snapshotId = ports.newId();
    await ports.files.checkRealm(realm.id);
    await ownership.notes.writeTo(worldNameOf(realm.id), realm.record);
    await this.store.beginSnapshot(realm.id, snapshotId, ports.network.dataVersion);
    const checksum = await ports.network.snapshots.upload(realm.id, snapshotId);
    // Another plugin may have loaded it meanwhile.
    if (ports.worlds.isLoaded(realm.id)) throw new Problem(message("bin.not-unloaded", { realm: realm.title }));
    if (!(await this.store.finishSnapshot(realm.id, realm.placement?.epoch ?? 0, snapshotId, checksum))) {
      throw new Refusal(message("network.changed"));
    }
    return snapshotId;
  }

  /** The news may be older than this turn, so the handover is read again. */
  private async step(realmId: string, realm: RealmState | undefined): Promise<void> {
    const { lifecycle, network, ports } = this.services;
    const handover = await this.store.find(realmId);
    if (handover === undefined || handover.stage === "failed") return;
    const { source, target, stage } = handover;
    try {
      if (realm === undefined) throw new Refusal(message("realm.gone"));
      if (handover.expiresAt <= network.peers.now) throw new Refusal(message("move.expired"));
      if (source === network.name && stage === "asked") await this.offer(handover, realm);
      else if (target === network.name && stage !== "asked") await this.receive(handover, realm);
      else if (source === network.name && stage === "offered") network.moves.requireTarget(target, 0);
    } catch (error) {
      // It is taken up again once the database or this server is back.
      if (error instanceof Outage || lifecycle.isStopping) throw error;
      if (!(error instanceof Refusal)) ports.log.error(`Could not move the realm ${realmId}`, error);
      const reason = error instanceof Refusal ? error.reason : message("move.error", { server: network.name });
      await this.store.fail(handover, encodeMessage(reason));
      ports.log.warn(message("move.failed", { realm: realmId, reason }));
    }
  }

  private async offer(handover: Handover, realm: RealmState): Promise<void> {
    const { loaded, network, ports } = this.services;
    await network.requireHost(realm.id);
    const target = handover.target || (await network.errands.chooseHeir());
    network.moves.requireTarget(target, ports.network.dataVersion);
    network.leftovers.displaced.set(realm.id, ports.players.inRealm(realm.id));
    if (!(await loaded.unload(realm))) throw new Problem(message("bin.not-unloaded", { realm: realm.title }));
    const snapshotId = await this.takeSnapshot(realm);
    if (!(await this.store.offer(handover, target, snapshotId, HANDOVER_LIFETIME))) {
      throw new Refusal(message("network.changed"));
    }
    ports.network.proxy.nudge(target, "waitToLoad", snapshotId);
  }

  private async receive(handover: Handover, realm: RealmState): Promise<void> {
    const { network, ports } = this.services;
    const { hosts, snapshots, dataVersion } = ports.network;
    if (realm.placement?.host !== handover.source) throw new Refusal(message("network.changed"));
    const snapshot = await this.store.snapshotOf(realm.id);
    const isForced = handover.stage === "forced";
    if (!isForced && snapshot?.id !== handover.snapshotId) throw new Refusal(message("network.changed"));
    if (snapshot !== undefined) await network.leftovers.tidy(realm.id);
    // What tidying has left was put there by an admin, or this server is the host under a new name.
    const hasFolder = await ports.ownership.folders.exists(worldNameOf(realm.id));
    if (snapshot !== undefined && !(isForced && hasFolder)) {
      network.moves.requireVersion(network.name, dataVersion, snapshot.dataVersion);
      if (hasFolder) await network.leftovers.setAside(realm.id);
      await hosts.noteLeftover(realm.id);
      await snapshots.download(snapshot, realm.id);
    }
    if (!(await this.store.complete(handover))) return;
    ports.log.info(`The realm ${realm.id} has ${isForced ? "been taken over" : "arrived"} from ${handover.source}.`);
    ports.network.proxy.nudge(handover.source, "waitToLoad", ports.newId());
  }
}

import { message } from "../messages/message.ts";
import { Problem } from "../messages/refusal.ts";
import { MINUTE, SECOND } from "../messages/time-span.ts";
import type { KnownPlayer } from "../people/people-store.ts";
import type { RealmState } from "../realm/realm-state.ts";
import { BYPASS_PERMISSION } from "../roles/bypass.ts";
import type { Services } from "../services.ts";
import type { Presence, Report, Stamp } from "./server-store.ts";

/** Reports this server once a second, and in the same transaction learns all that concerns it. */
export class Heartbeat {
  private instanceId = "";
  private hasName = false;
  private rivalBeatAt: number | undefined;
  /** The players that the database has been told are here. */
  private readonly reported = new Set<string>();
  private isBeating = false;
  private isWanted = false;

  constructor(private readonly services: Services) {
    const { ports, schedule } = services;
    schedule.every(
      () => (this.hasName ? SECOND : 0),
      "report to the network",
      () => this.beat(),
    );
    schedule.every(
      () => (this.hasName ? MINUTE : 0),
      "remove the network's expired rows",
      () => ports.network.servers.sweep(),
    );
  }

  /** A fresh heartbeat under the name may be this server's own, from before a crash. Only one that goes on is a twin's. */
  async claimName(): Promise<void> {
    const { configuration, network, ports } = this.services;
    this.instanceId ||= ports.newId();
    const { downAfter } = configuration.settings.network;
    const claim = await ports.network.servers.claim(
      this.instanceId,
      this.report(),
      downAfter,
      ports.newId() + ports.newId(),
    );
    if (!claim.isGranted) {
      this.rivalBeatAt ??= claim.beatAt;
      const key = claim.beatAt === this.rivalBeatAt ? "network.name-held" : "network.twin";
      throw new Problem(message(key, { server: network.name }));
    }
    this.rivalBeatAt = undefined;
    this.reported.clear();
    this.hasName = true;
    ports.network.proxy.open(claim.secret, () => this.soon());
    await this.exchange();
  }

  /** After the realms are unloaded, so that nobody takes the name while their files are open. */
  async resign(): Promise<void> {
    if (this.hasName) await this.services.ports.network.servers.resign(this.instanceId);
    this.hasName = false;
  }

  /** However often it is called, heartbeats follow one another. */
  soon(): void {
    if (this.hasName) void this.services.lifecycle.inBackground("report to the network", () => this.beat());
  }

  private async beat(): Promise<void> {
    this.isWanted = true;
    if (this.isBeating) return;
    this.isBeating = true;
    try {
      while (this.isWanted && this.hasName) {
        this.isWanted = false;
        await this.exchange();
        this.services.lifecycle.refuseIfStopping();
      }
    } finally {
      this.isBeating = false;
    }
  }

  private async exchange(): Promise<void> {
    const { cache, network, ports } = this.services;
    const online = ports.players.online();
    const onlineIds = new Set(online.map(({ id }) => id));
    // A server that a player has just left may have written over the row.
    const arrived = online
      .filter(({ id }) => !this.reported.has(id) || network.peers.hostOf(id) !== network.name)
      .map((player) => this.presenceOf(player));
    const leftIds = [...this.reported].filter((id) => !onlineIds.has(id));
    const watched = cache.all();
    for (const { id } of arrived) this.reported.add(id);
    const news = await ports.network.servers.exchange({
      instanceId: this.instanceId,
      report: this.report(),
      arrived,
      leftIds,
      since: network.peers.presenceReadAt,
      watchedIds: watched.map(({ id }) => id),
    });
    if (news === undefined) return this.stepDown();
    for (const id of leftIds) this.reported.delete(id);
    network.peers.learn(news);
    this.refreshStale(watched, news.stamps);
    network.post.deliver(news.notices);
    network.errands.attendTo(news.requests);
    network.handovers.attendTo(news.handovers);
    network.leftovers.attendTo(news.leftoverIds);
  }

  private refreshStale(watched: readonly RealmState[], stamps: readonly Stamp[]): void {
    const { cache, lifecycle } = this.services;
    const byId = new Map(stamps.map((stamp): [string, Stamp] => [stamp.id, stamp]));
    for (const { id, placement, standing } of watched) {
      const stamp = byId.get(id);
      const isCurrent = stamp?.revision === placement?.revision && stamp?.tally === standing.flowers + standing.visits;
      if (!isCurrent) void lifecycle.inBackground(`read the realm ${id} again`, () => cache.refresh(id));
    }
  }

  /** Staff may be vanished, which only their own server can tell. */
  private presenceOf({ id, name }: KnownPlayer): Presence {
    const { network, ports } = this.services;
    return { id, name, host: network.name, isListed: !ports.players.hasPermission(id, BYPASS_PERMISSION) };
  }

  private report(): Report {
    const { loaded, network, ports } = this.services;
    return {
      players: ports.players.online().length,
      tps: ports.network.tps(),
      loadedRealms: loaded.count,
      dataVersion: ports.network.dataVersion,
      hostsRealms: network.hostsRealms,
    };
  }

  /** This server stood still for so long that a twin was given its name. */
  private async stepDown(): Promise<void> {
    const { lifecycle, loaded } = this.services;
    this.hasName = false;
    lifecycle.suspend();
    await loaded.unloadAll();
  }
}

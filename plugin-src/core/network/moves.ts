import { message, type Message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import { DAY } from "../messages/time-span.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Services } from "../services.ts";
import type { Opening } from "./handover-store.ts";
import { HANDOVER_LIFETIME } from "./handovers.ts";
import { decodeMessage, encodeMessage } from "./message-codec.ts";

const TICKS_BETWEEN_LOOKS = 5;
const DRAIN_LIFETIME = 7 * DAY;

/** An admin's side of a handover, from any server. */
export class Moves {
  constructor(private readonly services: Services) {}

  requireNetwork(): void {
    if (!this.services.network.isOn) throw new Refusal(message("network.off"));
  }

  /** `dataVersion` is that of the world which the server is to take. */
  requireTarget(name: string, dataVersion: number): void {
    const { peers } = this.services.network;
    const server = peers.find(name);
    if (server === undefined || !peers.isLive(name)) throw new Refusal(message("move.target-down", { server: name }));
    if (!server.hostsRealms) throw new Refusal(message("move.lobby", { server: name }));
    this.requireVersion(name, server.dataVersion, dataVersion);
  }

  requireVersion(server: string, supported: number, found: number): void {
    if (found <= supported) return;
    throw new Refusal(message("move.older", { server, supported: `${supported}`, found: `${found}` }));
  }

  /** A live host hands the realm over. Only a host that is down can be overruled. Resolves once the realm has moved. */
  async move(realm: RealmState, source: string, target: string, stage: Opening): Promise<Message> {
    const { budget, network, ports } = this.services;
    const { handovers, hosts } = ports.network;
    this.requirePair(source, target, stage);
    if (!(await handovers.begin(realm.id, source, target, stage, HANDOVER_LIFETIME))) {
      throw new Refusal(message("network.moving"));
    }
    this.hasten(stage === "asked" ? source : target);
    for (
      let handover = await handovers.find(realm.id);
      handover !== undefined;
      handover = await handovers.find(realm.id)
    ) {
      if (handover.stage === "failed") throw this.failure(realm, handover.reason ?? "");
      const awaited = handover.stage === "asked" ? handover.source : handover.target;
      if (network.peers.isLive(awaited)) await budget.pause(TICKS_BETWEEN_LOOKS);
      else await handovers.fail(handover, encodeMessage(message("move.target-down", { server: awaited })));
    }
    if ((await hosts.placementOf(realm.id))?.host !== target) throw this.failure(realm, "");
    return message("move.done", { realm: realm.title, server: target });
  }

  /** An empty `target` spreads the realms over the other servers. Resolves once they are all asked for. */
  async drain(source: string, target: string, stage: Opening): Promise<Message> {
    this.requirePair(source, target, stage);
    const count = await this.services.ports.network.handovers.beginAll(source, target, stage, DRAIN_LIFETIME);
    this.hasten(stage === "asked" ? source : target);
    return message("move.draining", { server: source, count: `${count}` });
  }

  requirePair(source: string, target: string, stage: Opening): void {
    const { peers } = this.services.network;
    if (source === target) throw new Refusal(message("move.already-there", { server: target }));
    if (stage === "forced" && peers.isLive(source)) throw new Refusal(message("move.is-back", { server: source }));
    if (stage === "forced" && target === "") throw new Refusal(message("move.needs-target", { server: source }));
    if (target !== "") this.requireTarget(target, stage === "asked" ? (peers.find(source)?.dataVersion ?? 0) : 0);
  }

  private hasten(server: string): void {
    const { network, ports } = this.services;
    if (server === network.name) network.heartbeat.soon();
    else ports.network.proxy.nudge(server, "waitToLoad", ports.newId());
  }

  private failure({ title }: RealmState, encoded: string): Refusal {
    const reason = decodeMessage(encoded, (key) => this.services.configuration.hasMessage(key));
    return new Refusal(message("move.failed", { realm: title, reason: reason ?? message("network.changed") }));
  }
}

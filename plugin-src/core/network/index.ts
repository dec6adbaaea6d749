import { message } from "../messages/message.ts";
import { Problem, Refusal } from "../messages/refusal.ts";
import { binFolderOf } from "../ownership/bin-store.ts";
import { worldNameOf } from "../realm/realm.ts";
import type { Services } from "../services.ts";
import type { Wish } from "./balance.ts";
import { Errands } from "./errands.ts";
import { Handovers } from "./handovers.ts";
import { Heartbeat } from "./heartbeat.ts";
import { Leftovers } from "./leftovers.ts";
import { Moves } from "./moves.ts";
import { Peers } from "./peers.ts";
import { Post } from "./post.ts";

/** What was asked can only be done on another server. */
export class Elsewhere extends Refusal {
  constructor(readonly host: string) {
    super(message("network.elsewhere", { server: host }));
  }
}

/** This server among others, with which it shares the database and the proxy. Without a network, all is here. */
export class Network {
  /** Empty without a network. It is fixed once the database is open. */
  name = "";
  readonly peers: Peers;
  readonly heartbeat: Heartbeat;
  readonly post: Post;
  readonly errands: Errands;
  readonly handovers: Handovers;
  readonly leftovers: Leftovers;
  readonly moves: Moves;

  constructor(private readonly services: Services) {
    this.peers = new Peers(services);
    this.heartbeat = new Heartbeat(services);
    this.post = new Post(services);
    this.errands = new Errands(services);
    this.handovers = new Handovers(services);
    this.leftovers = new Leftovers(services);
    this.moves = new Moves(services);
  }

  get isOn(): boolean {
    return this.name !== "";
  }

  get hostsRealms(): boolean {
    return !this.isOn || this.services.configuration.settings.network.hostsRealms;
  }

  /** It throws until this server has its name, since what follows would undo the work of another by that name. */
  async join(): Promise<void> {
    if (!this.isOn) return;
    await this.heartbeat.claimName();
    await this.adoptFolders();
    this.services.cache.share();
  }

  /** `host` is that of a placement or of an entry in the bin. */
  isHere(host: string | undefined): boolean {
    return !this.isOn || host === undefined || host === this.name;
  }

  /** Call it in the realm's turn, before touching its folder. It asks the database, whatever memory says. */
  async requireHost(realmId: string): Promise<void> {
    const placement = this.isOn ? await this.services.ports.network.hosts.settledPlacementOf(realmId) : undefined;
    if (placement === undefined) return;
    if (placement.isMoving) throw new Refusal(message("network.moving"));
    if (!this.isHere(placement.host)) throw this.elsewhere(placement.host);
  }

  elsewhere(host: string): Refusal {
    if (host === "") return new Problem(message("network.no-host"));
    return this.peers.isLive(host) ? new Elsewhere(host) : new Refusal(message("network.host-down", { server: host }));
  }

  wish(dataVersion: number, except: string): Wish {
    const { weights, downAfter } = this.services.configuration.settings.network;
    return { weights, downAfter, dataVersion, except, preferred: this.name };
  }

  /** Realms from before the network belong to the server that has their folders. */
  private async adoptFolders(): Promise<void> {
    const { network, log } = this.services.ports;
    const unhosted = await network.hosts.unhosted();
    if (unhosted.realmIds.length + unhosted.entryIds.length === 0) return;
    const here = new Set([...(await network.idsIn(worldNameOf(""))), ...(await network.idsIn(binFolderOf("")))]);
    const [realmIds, entryIds] = [unhosted.realmIds, unhosted.entryIds].map((ids) => ids.filter((id) => here.has(id)));
    if (realmIds.length + entryIds.length === 0) return;
    await network.hosts.adopt({ realmIds, entryIds });
    log.info(`This server, ${this.name}, now hosts the ${realmIds.length} realms whose folders it has.`);
  }
}

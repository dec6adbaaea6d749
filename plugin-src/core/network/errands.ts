import { type Message, message } from "../messages/message.ts";
import { Problem, Refusal } from "../messages/refusal.ts";
import { SECOND } from "../messages/time-span.ts";
import { RecentMap } from "../recent-map.ts";
import type { Services } from "../services.ts";
import type { Request, RequestKind } from "./request-store.ts";
import { UnderWay } from "./under-way.ts";

const LIFETIME = 30 * SECOND;
/** The proxy says nothing when it does not know a server, or cannot reach it. */
const SWITCH_PATIENCE = 15 * SECOND;

export type CommandRunner = (playerId: string, words: string, realmId: string | undefined) => Promise<void>;

interface Departure {
  readonly requestId: string;
  readonly host: string;
  readonly since: number;
  isSent: boolean;
}

/** Asks other servers for things, and does what they ask. A request is stored before its player is switched. */
export class Errands {
  runCommand: CommandRunner = async () => {};
  private readonly departures = new Map<string, Departure>();
  private readonly underWay: UnderWay;
  private readonly preloaded = new RecentMap<boolean>(1000);

  constructor(private readonly services: Services) {
    this.underWay = new UnderWay(services.lifecycle);
    services.schedule.every(
      () => (this.departures.size > 0 ? SECOND : 0),
      "send players to other servers",
      () => this.watchDepartures(),
    );
  }

  sendToRealm(playerId: string, realmId: string, host: string): Promise<Message> {
    return this.send(this.request("waitDelayToHome", playerId, realmId, ""), host);
  }

  sendToRun(playerId: string, words: string, realmId: string | undefined, host: string): Promise<Message> {
    return this.send(this.request("waitToCommand", playerId, realmId, words), host);
  }

  async askToLoad(realmId: string, host: string): Promise<void> {
    await this.send(this.request("waitToLoad", undefined, realmId, ""), host);
  }

  /** Sends the player to run `words` on the least loaded server. `undefined` if that is this one. */
  async sendToCreate(playerId: string, words: string): Promise<Message | undefined> {
    const request = this.request("waitToCommand", playerId, undefined, words);
    const host = await this.place(request, 0, "");
    return host === this.services.network.name ? undefined : this.dispatch(request, host);
  }

  /** For a realm that leaves this server. */
  chooseHeir(): Promise<string> {
    const { network, ports } = this.services;
    return this.place(this.request("waitToLoad", undefined, undefined, ""), ports.network.dataVersion, network.name);
  }

  left(playerId: string): void {
    if (!this.services.ports.players.isOnline(playerId)) this.departures.delete(playerId);
  }

  /** A request stays among the news until it is taken, which for a player's is once they are here. */
  attendTo(requests: readonly Request[]): void {
    const { players } = this.services.ports;
    for (const request of requests) {
      const { id, kind, playerId, realmId } = request;
      if (playerId === undefined || players.isOnline(playerId)) {
        this.underWay.start(id, `carry out the request ${id}`, () => this.carryOut(request));
      } else if (kind === "waitDelayToHome" && realmId !== undefined && this.preloaded.get(id) === undefined) {
        this.preloaded.set(id, true);
        void this.services.lifecycle.inBackground(`load the realm ${realmId}`, () => this.load(realmId));
      }
    }
  }

  private request(
    kind: RequestKind,
    playerId: string | undefined,
    realmId: string | undefined,
    words: string,
  ): Request {
    return { id: this.services.ports.newId(), kind, playerId, realmId, words };
  }

  private async place(request: Request, dataVersion: number, except: string): Promise<string> {
    const { network, ports } = this.services;
    const host = await ports.network.requests.place(request, network.wish(dataVersion, except), LIFETIME);
    if (host === undefined) throw new Problem(message("network.no-server"));
    return host;
  }

  private async send(request: Request, host: string): Promise<Message> {
    await this.services.ports.network.requests.add(request, host, LIFETIME);
    return this.dispatch(request, host);
  }

  private dispatch({ id, kind, playerId }: Request, host: string): Message {
    const { proxy } = this.services.ports.network;
    proxy.nudge(host, kind, id);
    if (playerId !== undefined) {
      this.departures.set(playerId, { requestId: id, host, since: Date.now(), isSent: proxy.connect(playerId, host) });
    }
    return message("network.switching", { server: host });
  }

  private async watchDepartures(): Promise<void> {
    const { log, network, players } = this.services.ports;
    for (const [playerId, departure] of [...this.departures]) {
      departure.isSent ||= network.proxy.connect(playerId, departure.host);
      if (Date.now() - departure.since < SWITCH_PATIENCE || this.departures.get(playerId) !== departure) continue;
      this.departures.delete(playerId);
      if (!players.isOnline(playerId) || !(await network.requests.take(departure.requestId))) continue;
      players.tell(playerId, message("network.not-switched", { server: departure.host }));
      log.warn(message("network.check-proxy", { server: departure.host }));
    }
  }

  private async carryOut({ id, kind, playerId, realmId, words }: Request): Promise<void> {
    const { ports, travel } = this.services;
    if (!(await ports.network.requests.take(id))) return;
    try {
      if (kind === "waitToLoad" && realmId !== undefined) await this.load(realmId);
      if (playerId === undefined) return;
      if (kind === "waitToCommand") await this.runCommand(playerId, words, realmId);
      if (kind === "waitDelayToHome" && realmId !== undefined) {
        ports.players.tell(playerId, await travel.enter(playerId, realmId, "/realm visit"));
      }
    } catch (error) {
      const reason = error instanceof Refusal ? error.reason : message("command.failed");
      if (playerId !== undefined) ports.players.tell(playerId, reason);
      if (error instanceof Problem || (error instanceof Refusal && playerId === undefined)) ports.log.warn(reason);
      throw error;
    }
  }

  private load(realmId: string): Promise<void> {
    const { cache, loaded } = this.services;
    return cache.use(realmId, async (realm) => {
      await loaded.load(realm);
      loaded.vacancies.expect(realmId);
    });
  }
}

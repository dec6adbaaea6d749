import { vi } from "vitest";
import { NetworkServer } from "./network-server.ts";
import { NodeDatabase } from "./node-database.ts";

const TICK_MILLIS = 50;

/** Servers, their database and their proxy, in a time of their own. The same calls always give the same run. */
export class Cluster {
  readonly database = new NodeDatabase();
  readonly servers: Record<string, NetworkServer> = {};
  /** Those that have had to make way for a namesake too. */
  readonly processes: NetworkServer[] = [];
  readonly snapshots = new Map<string, string | undefined>();
  readonly balances: Record<string, number> = {};
  isDatabaseDown = false;
  /** For each copy of a message that arrives, after how many ticks. */
  delaysOfMessage = () => [2];
  afterTick = () => {};
  private now = Date.UTC(2030, 0, 1);
  private timers: { at: number; run: () => void }[] = [];
  private ids = 0;

  constructor(private readonly setClock: (now: number) => void = vi.setSystemTime) {
    setClock(this.now);
  }

  newId = () => `${(++this.ids).toString(16).padStart(8, "0")}-0000-4000-8000-000000000000`;

  changes() {
    return this.database.rows("SELECT total_changes()")[0][0];
  }

  add(name: string, prepare: (server: NetworkServer) => void = () => {}, server = new NetworkServer(name, this)) {
    prepare(server);
    this.processes.push(server);
    return (this.servers[name] = server.start());
  }

  /** Its players are disconnected, and nothing is saved. */
  kill(name: string) {
    this.servers[name].isDead = true;
    this.servers[name].online.clear();
  }

  restart(name: string) {
    return this.add(name, undefined, this.servers[name].successor());
  }

  serverOf(player: string) {
    return this.processes.find(({ online }) => online.has(player));
  }

  join(player: string, server: NetworkServer, name = player) {
    void server.join(player, name).then(async () => {
      await server.realms.greet(player);
      await server.services.payments.settlement.welcome(player);
    });
  }

  quit(player: string, server = this.serverOf(player)!) {
    server.features.payments.belongingsOf(player)?.save();
    server.quit(player);
  }

  switchPlayer(player: string, from: NetworkServer, name: string) {
    const to = this.servers[name];
    if (!from.online.has(player) || from === to || to.isDead || to.isFrozen || from.isFrozen) return;
    this.quit(player, from);
    this.join(player, to, from.nameOf(player));
  }

  /** It takes a player at each end. */
  nudge(from: NetworkServer, name: string) {
    if (from.online.size > 0)
      this.carry(() => void (this.servers[name].online.size > 0 && this.servers[name].onNudge()));
  }

  carry(deliver: () => void) {
    for (const ticks of this.delaysOfMessage()) this.after(ticks, deliver);
  }

  after(ticks: number, run: () => void) {
    this.timers.push({ at: this.now + ticks * TICK_MILLIS, run });
  }

  async pass(seconds: number) {
    for (let tick = 0; tick < seconds * 20; tick++) {
      this.setClock((this.now += TICK_MILLIS));
      const due = this.timers.filter(({ at }) => at <= this.now);
      this.timers = this.timers.filter(({ at }) => at > this.now);
      for (const { run } of due) run();
      for (const server of this.processes) server.tick();
      await new Promise(setImmediate);
      this.afterTick();
    }
  }

  /** Types it where the player is, or on that server's console. Gives all that they are told within that time. */
  async type(who: string, line: string, seconds = 4) {
    const [server, player] = who in this.servers ? [this.servers[who], "console"] : [this.serverOf(who)!, who];
    const before = this.processes.map(({ told }) => told[player]?.length ?? 0);
    void server.type(player, line);
    await this.pass(seconds);
    return this.processes.flatMap(({ told }, index) => told[player]?.slice(before[index]) ?? []).join("\n");
  }

  realms() {
    const rows = this.database.rows("SELECT id, owner_id, host, epoch FROM charmingrealm_realms ORDER BY id");
    return rows.map(([id, owner, host, epoch]) => ({ id, owner, host, epoch }));
  }

  /** Such as `one` or `one/<realm>`. */
  placeOf(player: string) {
    const server = this.serverOf(player);
    return [server?.name, server?.online.get(player)].filter(Boolean).join("/");
  }
}

/** A lobby with those players in it, and two servers for realms. */
export async function startCluster(players: string[], prepare: (server: NetworkServer) => void = () => {}) {
  const cluster = new Cluster();
  for (const name of ["lobby", "one", "two"]) cluster.add(name, prepare);
  for (const player of players) cluster.join(player, cluster.servers.lobby);
  await cluster.pass(4);
  return cluster;
}

import { afterEach, expect, test, vi } from "vitest";
import { Actor } from "../../plugin-src/core/people/actor.ts";
import { worldNameOf } from "../../plugin-src/core/realm/realm.ts";
import { Random } from "../compiler/fuzz/random.ts";
import { type Cluster, startCluster } from "./cluster.ts";

const SEEDS = Number(process.env.REALM_FAULT_SEEDS ?? 40);
const PLAYERS = ["p1", "p2", "p3", "p4", "p5", "p6"];
const HOSTS = ["one", "two"];
const [WEALTH, PRICE] = [100, 30];

afterEach(() => void vi.useRealTimers());

/** Players create, travel, build and give while realms are moved, and everything around them fails. */
class Ordeal {
  /** By realm, the last thing built in it on its host. */
  readonly builds = new Map<string, string>();
  readonly events: string[] = [];
  private readonly hostsByEpoch = new Map<string, string>();

  constructor(
    readonly cluster: Cluster,
    private readonly random: Random,
  ) {
    cluster.afterTick = () => this.watch();
    cluster.delaysOfMessage = () => random.pick([[], [1], [2], [2], [3, 9], [60], [2, 700]]);
  }

  async run() {
    for (let round = 0; round < 120; round++) {
      this.random
        .pick([this.play, this.play, this.play, this.play, this.trade, this.trade, this.move, this.move, this.strike])
        .call(this);
      await this.cluster.pass(this.random.pick([0.05, 0.2, 0.4, 1]));
    }
    await this.cluster.pass(45);
    // A receipt is read when its player is on its server.
    for (const name of ["lobby", ...HOSTS]) {
      for (const player of PLAYERS) {
        if (this.cluster.serverOf(player)) this.cluster.quit(player);
        this.cluster.join(player, this.cluster.servers[name]);
      }
      await this.cluster.pass(5);
    }
  }

  private somebody() {
    const player = this.random.pick(PLAYERS);
    const server = this.cluster.serverOf(player) ?? this.random.pick(Object.values(this.cluster.servers));
    if (server.isDead || server.isFrozen) return undefined;
    if (!server.online.has(player)) this.cluster.join(player, server);
    return { player, server };
  }

  private play() {
    const { player, server } = this.somebody() ?? {};
    void server?.type(
      player,
      this.random.pick(["create", "create", "home", `visit ${this.random.pick(PLAYERS)}`, "leave"]),
    );
  }

  private trade() {
    const { player, server } = this.somebody() ?? {};
    const realms = this.cluster.realms();
    if (server === undefined || realms.length === 0) return;
    const { authority, gifts, lifecycle, ports } = server.services;
    const actor = new Actor(authority, player, player, "a gift");
    const own = realms.find(({ owner }) => owner === player);
    const [slot, realm, isClaiming] = [
      this.random.pick([0, 1, 2]),
      this.random.pick(realms),
      this.random.pick([true, false]),
    ];
    void lifecycle.inBackground("trade", async () => {
      const [waiting] = own && isClaiming ? await ports.gifts.store.waitingIn(own.id) : [];
      const parcel = gifts.wrap(player, slot);
      if (waiting) await gifts.claim(actor, player, waiting);
      else if (parcel) await gifts.send(actor, { id: player, name: player }, realm.id, parcel, undefined);
    });
  }

  private move() {
    const realms = this.cluster.realms();
    const { server } = this.somebody() ?? {};
    if (realms.length > 0)
      void server?.type("console", `admin move ${this.random.pick(realms).id} ${this.random.pick(HOSTS)}`);
  }

  /** It comes a few ticks later, in the middle of whatever has just begun. */
  private strike() {
    const { cluster, random } = this;
    const [name, kind, ticks] = [
      random.pick(["lobby", ...HOSTS, ...HOSTS]),
      random.pick(["kill", "freeze", "outage", "answer", "answer"]),
      random.pick([10, 60, 160]),
    ];
    cluster.after(random.pick([1, 3, 5, 8, 13]), () => {
      const server = cluster.servers[name];
      if (server.isDead || server.isFrozen || cluster.isDatabaseDown) return;
      this.events.push(kind);
      if (kind === "answer") server.losesNextAnswer = true;
      if (kind === "kill") cluster.kill(name);
      server.isFrozen = kind === "freeze";
      cluster.isDatabaseDown = kind === "outage";
      cluster.after(ticks, () => {
        if (kind === "kill") cluster.restart(name);
        if (kind === "freeze") server.isFrozen = false;
        if (kind === "outage") cluster.isDatabaseDown = false;
      });
    });
  }

  private watch() {
    const { servers } = this.cluster;
    for (const { id, host, epoch } of this.cluster.realms()) {
      const first = this.hostsByEpoch.get(`${id} ${epoch}`) ?? host;
      this.hostsByEpoch.set(`${id} ${epoch}`, first);
      const loaders = Object.values(servers).filter(({ isDead, worlds }) => !isDead && worlds.has(id));
      if (first !== host || loaders.some(({ name }) => name !== host)) throw new Error(`${id} has two hosts`);
      if (!servers[host].folders.has(id) || servers[host].buildIn(id) !== this.builds.get(id))
        throw new Error(`${id} has lost its world`);
      if (loaders.length === 0) continue;
      this.builds.set(id, `${Date.now()}`);
      servers[host].features.ownership.builds.set(worldNameOf(id), this.builds.get(id)!);
    }
  }
}

const totals = { realms: 0, moves: 0, gifts: 0, refunds: 0, faults: new Set<string>() };

test.each(Array.from({ length: SEEDS }, (_, seed) => seed + 1))("seed %i loses and doubles nothing", async (seed) => {
  const items: string[] = [];
  const cluster = await startCluster(PLAYERS, (server) => {
    server.config = "creation: { public: true, default-preset: dear }\nworlds: { unload-after: 3s }";
    server.settingsFiles.texts["presets.yml"] = `dear: { land: flat, price: ${PRICE} money }`;
    for (const player of PLAYERS) {
      server.features.payments.endow(player, { money: WEALTH });
      server.features.gifts.slotsOf(player).splice(0, 2, ...[0, 1].map((slot) => `${server.name} ${player} ${slot}`));
      server.features.payments.files[player] = structuredClone(server.features.payments.pocketsOf(player));
      items.push(...server.features.gifts.slotsOf(player).filter(Boolean));
    }
  });
  const ordeal = new Ordeal(cluster, new Random(seed));
  await ordeal.run();

  const servers = Object.values(cluster.servers);
  const realms = cluster.realms();
  const rows = (text: string) => cluster.database.rows(text).flat();
  expect(servers.flatMap(({ name, folders }) => [...folders].map((id) => `${id} ${name}`)).sort()).toEqual(
    realms.map(({ id, host }) => `${id} ${host}`),
  );
  expect(new Set(realms.map(({ owner }) => owner)).size).toBe(realms.length);
  const unfinished = [
    "creations",
    "leftovers",
    "handovers WHERE stage <> 'failed'",
    "gifts WHERE passage IS NOT NULL",
    "payments WHERE outcome = 'open'",
  ];
  expect(unfinished.flatMap((table) => rows(`SELECT * FROM charmingrealm_${table}`))).toEqual([]);

  const waiting = rows("SELECT item FROM charmingrealm_gifts");
  const carried = servers
    .flatMap((server) => PLAYERS.flatMap((player) => server.features.gifts.slotsOf(player)))
    .filter(Boolean);
  expect([...carried, ...waiting].sort()).toEqual(items.sort());

  for (const player of PLAYERS) {
    const inDoubt = rows(
      `SELECT 1 FROM charmingrealm_payments WHERE player_id = '${player}' AND outcome = 'cancelled' AND money_state IN ('charging', 'refunding')`,
    ).length;
    const unexplained =
      WEALTH - cluster.balances[player] - PRICE * realms.filter(({ owner }) => owner === player).length;
    expect(unexplained).toBeGreaterThanOrEqual(0);
    expect(unexplained).toBeLessThanOrEqual(PRICE * inDoubt);
  }
  expect(cluster.processes.flatMap(({ console }) => console).filter((line) => /Error/.test(line))).toEqual([]);

  totals.realms += realms.length;
  totals.moves += realms.reduce((sum, { epoch }) => sum + epoch, 0);
  totals.gifts += waiting.length;
  totals.refunds += rows("SELECT 1 FROM charmingrealm_payments WHERE money_state = 'refunded'").length;
  for (const event of ordeal.events) totals.faults.add(event);
});

test("those runs met every fault, and got work done", () => {
  expect([...totals.faults].sort()).toEqual(["answer", "freeze", "kill", "outage"]);
  expect(Math.min(totals.realms, totals.moves, totals.gifts)).toBeGreaterThan(SEEDS);
  expect(totals.refunds).toBeGreaterThan(0);
});

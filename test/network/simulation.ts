// What `npm run bench -- network` runs. It stands among the tests, since it is made of their fakes.
import { readFileSync } from "node:fs";
import { table } from "../../bench/report.ts";
import { migrate } from "../../plugin-src/storage/migrations.ts";
import { Random } from "../compiler/fuzz/random.ts";
import { SqlServer } from "../support/sql-server.ts";
import { Cluster } from "./cluster.ts";
import type { NetworkServer } from "./network-server.ts";

const [directory] = process.argv.slice(2);
const [SERVERS, PLAYERS, REALMS, NEWCOMERS] = [50, 10_000, 1_000_000, 500];
const [WARM_UP_SECONDS, SECONDS] = [40, 60];
const ACT_EVERY_SECONDS = 60;
const ID_END = "-0000-4000-8000-00000000000";

const idOf = (number: number, kind: "a" | "b") => `${`${number}`.padStart(8, "0")}${ID_END}${kind}`;
const realClock = Date.now;
const random = new Random(1);
const cluster = new Cluster((now) => (Date.now = () => now));
const log: string[] = [];
cluster.database.onStatement = (text, parameters) => {
  const values = parameters.map((value) =>
    typeof value === "string" ? `'${value.replace(/['\\]/g, "$&$&")}'` : String(value),
  );
  log.push(text.includes("julianday") ? "SELECT UTC_TIMESTAMP(6)" : text.replace(/\?/g, () => values.shift()!));
};

/** Realm and player N belong together, on the server N modulo 50. */
function population(join: (...parts: string[]) => string, padded: string, source: string) {
  const id = (kind: string) => join(padded, `'${ID_END}${kind}'`);
  return `INSERT INTO charmingrealm_players SELECT ${id("b")}, ${join("'p'", "seq")}, ${join("'p'", "seq")}, 0 FROM ${source};
    INSERT INTO charmingrealm_realms (id, owner_id, preset, terrain, seed, created_at, is_public, host, last_active_at)
    SELECT ${id("a")}, ${id("b")}, 'flat', 'flat', 0, seq, 1, ${join("'s'", `(seq % ${SERVERS})`)}, 0 FROM ${source};`;
}

function act(number: number) {
  const [player, other] = [idOf(number, "b"), `p${1 + random.below(PLAYERS)}`];
  const server = cluster.serverOf(player);
  const line = random.pick([
    "home",
    "home",
    "home",
    `visit ${other}`,
    `visit ${other}`,
    `flower ${other}`,
    `invite ${other}`,
    "describe hello",
    "browse",
    "relog",
  ]);
  if (server === undefined) return;
  if (line !== "relog") return void server.type(player, line);
  cluster.quit(player);
  cluster.join(player, cluster.servers.lobby, `p${number}`);
}

async function play(seconds: number) {
  for (let tick = 0; tick < seconds * 20; tick++) {
    const acts = PLAYERS / ACT_EVERY_SECONDS / 20;
    for (let count = Math.floor(acts + random.below(1000) / 1000); count > 0; count--) act(1 + random.below(PLAYERS));
    await cluster.pass(0.05);
  }
}

const range = (values: number[]) => `${Math.min(...values)} to ${Math.max(...values)}`;
const playersOf = () => hosts.map(({ online }) => online.size);

cluster.database.transaction("", migrate);
const schema = log.splice(0);
const numbers = `(WITH RECURSIVE up(seq) AS (SELECT 1 UNION ALL SELECT seq + 1 FROM up LIMIT ${REALMS}) SELECT seq FROM up)`;
cluster.database.sqlite.run(
  `PRAGMA cache_size = -200000; ${population((...parts) => parts.join(" || "), "printf('%08d', seq)", numbers)}`,
);
const prepare = (server: NetworkServer) => void (server.config = "worlds: { max-loaded: 1000 }");
cluster.add("lobby", prepare);
const hosts = Array.from({ length: SERVERS }, (_, index) => cluster.add(`s${index}`, prepare));
await cluster.pass(3);
for (let number = 1; number <= PLAYERS; number++) {
  hosts[number % SERVERS].folders.add(idOf(number, "a"));
  cluster.join(idOf(number, "b"), hosts[number % SERVERS], `p${number}`);
}
await play(WARM_UP_SECONDS);
const warmUp = log.splice(0);
await play(SECONDS);
const measured = log.splice(0);
await cluster.pass(3);
log.length = 0;
await cluster.pass(5);
const idle = log.length / 5;

const playersBefore = playersOf();
for (let number = REALMS + 1; number <= REALMS + NEWCOMERS; number++)
  cluster.join(idOf(number, "b"), cluster.servers.lobby, `p${number}`);
await cluster.pass(1);
for (let number = REALMS + 1; number <= REALMS + NEWCOMERS; number++)
  void cluster.servers.lobby.type(idOf(number, "b"), "create");
await cluster.pass(15);
const placed = cluster.database
  .rows(`SELECT COUNT(*) FROM charmingrealm_realms WHERE created_at > ${REALMS} GROUP BY host`)
  .flat();
const errors = cluster.processes.flatMap(({ console }) => console).filter((line) => line.includes("Error"));
if (errors.length > 0) throw new Error(errors[0]);
Date.now = realClock;

const mariadb = await SqlServer.start(directory, "mariadb", [
  "--innodb-buffer-pool-size=2G",
  "--innodb-log-file-size=1G",
]);
const replay = (statements: string[]) =>
  mariadb.runDroppingRows(`SET autocommit = 0;\n${statements.join(";\n")};`, "network");
const cpuSeconds = () =>
  readFileSync(`/proc/${mariadb.pid}/stat`, "utf8")
    .split(" ")
    .slice(13, 15)
    .reduce((sum, ticks) => sum + Number(ticks) / 100, 0);
mariadb.run("CREATE DATABASE network CHARACTER SET utf8mb4 COLLATE utf8mb4_bin");
replay([
  ...schema,
  population((...parts) => `CONCAT(${parts.join()})`, "LPAD(seq, 8, '0')", `seq_1_to_${REALMS}`).slice(0, -1),
  "COMMIT",
  ...warmUp,
]);
const [cpuBefore, start] = [cpuSeconds(), performance.now()];
replay(measured);
const [cpu, elapsed] = [cpuSeconds() - cpuBefore, (performance.now() - start) / 1000];
await mariadb.kill();

const perSecond = (count: number) => `${Math.round(count / SECONDS)}`;
const rows = [
  ["Statements a second, commits included", perSecond(measured.length)],
  ["Of those, with nobody acting", `${Math.round(idle)}`],
  ["Transactions a second", perSecond(measured.filter((text) => text === "COMMIT").length)],
  ["MariaDB's processor time, in cores", (cpu / SECONDS).toFixed(2)],
  ["Share of the minute that one connection takes to replay it", (elapsed / SECONDS).toFixed(2)],
  ["Players on a server", range(playersBefore)],
  [
    `Of a burst of ${NEWCOMERS}: realms made, and the most on one server`,
    `${placed.reduce((sum, count) => sum + count)}, ${Math.max(...placed)}`,
  ],
  ["Players on a server after it", range(playersOf())],
];
console.log(table(["Measure", "Result"], rows));

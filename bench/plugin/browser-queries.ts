// Runs on the JVM. It fills a database for each size, and prints how long the browser's queries take in each.
import { System } from "java:java.lang";
import { cursorAt } from "../../plugin-src/core/social/directory.ts";
import { type Cursor, ORDERS } from "../../plugin-src/core/social/ports.ts";
import { migrate } from "../../plugin-src/storage/migrations.ts";
import { listingsAfter, listingsMatching } from "../../plugin-src/storage/social/listings.ts";
import { USUAL_PREFIX } from "../../plugin-src/core/database/settings.ts";
import { type Connector, inTransaction, SqliteConnector } from "../../plugin-src/storage/jdbc/connector.ts";

const PAGE = 29;
const [WARM_UP, ROUNDS] = [500, 3000];

/** Three realms in four are public. Most have no flower and few visits, so the lists are full of ties. */
function fill(file: string, realms: number): void {
  inTransaction(connectorOf(file), migrate);
  inTransaction(connectorOf(file), (sql) => {
    const numbers = "WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < ?)";
    const id = (factor: number): string => `printf('%08x-0000-4000-8000-%012d', n * ${factor} % 4294967296, n)`;
    sql.execute(
      `${numbers} INSERT INTO charmingrealm_players SELECT ${id(40503)}, 'Player' || n, 'player' || n, 0 FROM numbers`,
      realms,
    );
    sql.execute(
      `${numbers} INSERT INTO charmingrealm_realms (id, owner_id, preset, terrain, seed, created_at, is_public, name, name_key,
        flowers, popularity, score, visits, last_visit_at)
      SELECT ${id(2654435761)}, ${id(40503)}, 'forest', 'forest islet=0', n, n * 1000, n % 4 > 0, 'Farm ' || n, 'farm_' || n,
        100 / (n % 997 + 1), n % 13, n % 13 + 3 * (100 / (n % 997 + 1)), n % 29, n % 13 * n FROM numbers`,
      realms,
    );
  });
}

function millisOf(work: () => number, expected: number): number {
  const start = performance.now();
  const found = work();
  const millis = performance.now() - start;
  if (found !== expected) throw new Error(`${found} realms were found, and not ${expected}`);
  return millis;
}

function measure(folder: string): void {
  const databases = [10_000, 100_000].map((realms) => {
    const file = `${folder}/${realms}.db`;
    fill(file, realms);
    const cursors = ORDERS.map((order): Cursor[] => {
      const all = inTransaction(connectorOf(file), (sql) => listingsAfter(sql, order, undefined, realms));
      return all.slice(all.length >> 1, -PAGE).map((listing) => cursorAt(listing, order));
    });
    return { realms, file, cursors };
  });
  // The sizes take turns, so that the machine's moods fall on both.
  for (let round = -WARM_UP; round < ROUNDS; round++) {
    for (const { realms, file, cursors } of databases) {
      const at = (round + WARM_UP) % ORDERS.length;
      const deep = cursors[at][((round + WARM_UP) * 7919) % cursors[at].length];
      const page = (after: Cursor | undefined): number =>
        millisOf(
          () => inTransaction(connectorOf(file), (sql) => listingsAfter(sql, ORDERS[at], after, PAGE)).length,
          PAGE,
        );
      const [first, later] = [page(undefined), page(deep)];
      if (round >= 0) console.log(`first ${realms} ${first}\ndeep ${realms} ${later}`);
      if (round < 0 || round % 30 !== 0) continue;
      console.log(
        `search ${realms} ${millisOf(() => inTransaction(connectorOf(file), (sql) => listingsMatching(sql, "arm_99", 20)).length, 20)}`,
      );
    }
  }
}

measure(System.getProperty("folder") ?? ".");

function connectorOf(file: string): Connector {
  return new SqliteConnector({ type: "sqlite", tablePrefix: USUAL_PREFIX, server: "" }, file);
}

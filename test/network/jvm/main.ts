// Arguments: what to do, then a SQLite file, or a port, a database, a user, a password and an SSL mode.
import { Outage } from "../../../plugin-src/core/database/ports.ts";
import { type MySqlSettings, USUAL_PREFIX } from "../../../plugin-src/core/database/settings.ts";
import { Refusal } from "../../../plugin-src/core/messages/refusal.ts";
import { encodeMessage } from "../../../plugin-src/core/network/message-codec.ts";
import { Database, type Lane } from "../../../plugin-src/storage/database.ts";
import { type Connector, inTransaction, SqliteConnector } from "../../../plugin-src/storage/jdbc/connector.ts";
import { MySqlConnector } from "../../../plugin-src/storage/jdbc/mysql-connector.ts";
import { SqlRealmStore } from "../../../plugin-src/storage/sql-realm-store.ts";
import type { Sql } from "../../../plugin-src/storage/sql.ts";
import { race } from "./stores.ts";
import { runSuite } from "./suite.ts";

const [task, ...place] = process.argv.slice(2);

function connectorOf(server: string, tablePrefix: string): Connector {
  if (place.length === 1) return new SqliteConnector({ type: "sqlite", tablePrefix, server }, place[0]);
  const [port, name, user, password, ssl] = place;
  const settings: MySqlSettings = {
    host: "127.0.0.1",
    port: Number(port),
    name,
    user,
    password: decodeURIComponent(password),
    ssl: ssl === "disabled" || ssl === "required" || ssl === "verify-ca" ? ssl : "preferred",
    timeout: 20_000,
    poolSize: 3,
    lifetime: 600_000,
    keepAlive: 30_000,
    properties: [],
  };
  return new MySqlConnector({ type: "mysql", tablePrefix, server }, settings);
}

class DirectLane implements Lane {
  constructor(private readonly connector: Connector) {}

  async transaction<T>(work: (sql: Sql) => T): Promise<T> {
    return inTransaction(this.connector, work);
  }
}

const open = (server: string, prefix: string): Database => new Database(new DirectLane(connectorOf(server, prefix)));

try {
  if (task === "suite") await runSuite(open);
  else if (task === "open") await new SqlRealmStore(open("", USUAL_PREFIX)).open();
  else await race(open(task, USUAL_PREFIX));
  console.log("end");
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  console.log(encodeMessage(error instanceof Outage ? error.diagnosis : error.reason));
}
process.exit(0);

import { HikariConfig, HikariDataSource } from "java:com.zaxxer.hikari";
import { Class, ClassNotFoundException, Throwable } from "java:java.lang";
import type { Connection } from "java:java.sql";
import { Outage } from "../../core/database/ports.ts";
import type { MySqlSettings } from "../../core/database/settings.ts";
import { message } from "../../core/messages/message.ts";
import { Problem } from "../../core/messages/refusal.ts";
import { SECOND } from "../../core/messages/time-span.ts";
import type { SqlContext } from "../sql.ts";
import type { Connector } from "./connector.ts";
import { diagnosisOf } from "./diagnosis.ts";

const DRIVER_8 = "com.mysql.cj.jdbc.Driver";
const DRIVER_5 = "com.mysql.jdbc.Driver";
/** A text that is too long must fail and not be cut, and a lock must give up before the connection does. */
const SESSION =
  "SET SESSION sql_mode = CONCAT_WS(',', NULLIF(@@sql_mode, ''), 'STRICT_ALL_TABLES'), innodb_lock_wait_timeout = ";

/** MySQL or MariaDB, through a pool and the driver that the server brings. Making one connects, so do it on a worker. */
export class MySqlConnector implements Connector {
  private readonly pool: HikariDataSource;

  constructor(
    readonly context: SqlContext,
    settings: MySqlSettings,
  ) {
    const { host, port, name, user, password, timeout } = settings;
    const config = new HikariConfig();
    const driver = [DRIVER_8, DRIVER_5].find(isPresent);
    if (driver === undefined) throw new Problem(message("database.no-driver"));
    config.setPoolName("CharmingRealm pool");
    config.setDriverClassName(driver);
    config.setJdbcUrl(`jdbc:mysql://${host.includes(":") ? `[${host}]` : host}:${port}/${name}`);
    config.setUsername(user);
    config.setPassword(password);
    config.setAutoCommit(false);
    config.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
    config.setConnectionInitSql(`${SESSION}${Math.max(1, Math.floor(timeout / SECOND / 2))}`);
    config.setIsolateInternalQueries(true);
    config.setConnectionTimeout(timeout);
    config.setValidationTimeout(Math.floor(timeout / 2));
    config.setMaximumPoolSize(settings.poolSize);
    config.setMaxLifetime(settings.lifetime);
    config.setKeepaliveTime(settings.keepAlive);
    for (const [key, value] of driverProperties(settings, driver === DRIVER_8))
      config.addDataSourceProperty(key, value);
    this.pool = orOutage(() => new HikariDataSource(config));
  }

  connect(): Connection {
    return orOutage(() => this.pool.getConnection());
  }

  close(): void {
    this.pool.close();
  }
}

function driverProperties({ ssl, timeout, properties }: MySqlSettings, hasSslMode: boolean): Map<string, string> {
  const all = new Map<string, string>([
    ["characterEncoding", "UTF-8"],
    ["useServerPrepStmts", "true"],
    ["cachePrepStmts", "true"],
    ["prepStmtCacheSize", "150"],
    ["prepStmtCacheSqlLimit", "2048"],
    ["useLocalSessionState", "true"],
    ["rewriteBatchedStatements", "true"],
    ["allowLoadLocalInfile", "false"],
    ["serverTimezone", "UTC"],
    ["connectTimeout", `${timeout}`],
    ["socketTimeout", `${timeout}`],
  ]);
  if (hasSslMode) {
    all.set("sslMode", ssl.toUpperCase().replace("-", "_"));
  } else {
    // This driver cannot check the host's name, and would offer only versions of TLS that Java has since turned off.
    if (ssl === "verify-identity") throw new Problem(message("database.old-driver"));
    all.set("useSSL", `${ssl !== "disabled"}`).set("requireSSL", `${ssl !== "disabled" && ssl !== "preferred"}`);
    all.set("verifyServerCertificate", `${ssl === "verify-ca"}`).set("enabledTLSProtocols", "TLSv1.2");
  }
  for (const { name, value } of properties) all.set(name, value);
  // Conditional updates count the rows that they match.
  return all.set("useAffectedRows", "false");
}

function isPresent(className: string): boolean {
  try {
    Class.forName(className);
    return true;
  } catch (error) {
    if (error instanceof ClassNotFoundException) return false;
    throw error;
  }
}

function orOutage<T>(connect: () => T): T {
  try {
    return connect();
  } catch (error) {
    throw error instanceof Throwable ? new Outage(diagnosisOf(error)) : error;
  }
}

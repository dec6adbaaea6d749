import type { Fields } from "../config/fields.ts";
import { duration, matching, NAME, oneOf, type ValueType, wholeNumber } from "../config/value-types.ts";
import { DAY, MINUTE, SECOND } from "../messages/time-span.ts";
import { plain } from "../spelling.ts";

export const DATABASE_TYPES = ["sqlite", "mysql"] as const;
export type DatabaseType = (typeof DATABASE_TYPES)[number];

const SSL_MODES = ["disabled", "preferred", "required", "verify-ca", "verify-identity"] as const;

export const USUAL_PREFIX = "charmingrealm_";

/** Times are in milliseconds. */
export interface MySqlSettings {
  readonly host: string;
  readonly port: number;
  readonly name: string;
  readonly user: string;
  readonly password: string;
  readonly ssl: (typeof SSL_MODES)[number];
  readonly timeout: number;
  readonly poolSize: number;
  readonly lifetime: number;
  readonly keepAlive: number;
  readonly properties: readonly { readonly name: string; readonly value: string }[];
}

export interface DatabaseSettings {
  readonly type: DatabaseType;
  readonly tablePrefix: string;
  readonly mysql: MySqlSettings;
}

const TYPE: ValueType<DatabaseType> = {
  ...oneOf(DATABASE_TYPES),
  parse: (text) => (plain(text) === "mariadb" ? "mysql" : oneOf(DATABASE_TYPES).parse(text)),
};
/** These stand in statements and in the driver's URL. */
const PREFIX = matching(/^[a-z][a-z0-9_]{0,29}$/, "expected.table-prefix");
const HOST = matching(/^([\w.-]+|[0-9a-fA-F]*:[0-9a-fA-F]*:[0-9a-fA-F:.]*)$/, "expected.host");
const DATABASE_NAME = matching(/^[\p{L}\p{N}_$-]{1,64}$/u, "expected.database-name");

/** The pool takes no shorter time. */
const SHORTEST_LIFE = 30 * SECOND;

export function readDatabaseSettings(fields: Fields): DatabaseSettings {
  return {
    type: fields.value("database.type", TYPE, "sqlite"),
    tablePrefix: fields.value("database.table-prefix", PREFIX, USUAL_PREFIX),
    mysql: {
      host: fields.value("database.host", HOST, "localhost"),
      port: fields.value("database.port", wholeNumber(1, 65_535), 3306),
      name: fields.value("database.name", DATABASE_NAME, "minecraft"),
      user: fields.value("database.user", NAME, "minecraft"),
      password: fields.text("database.password") ?? "",
      ssl: fields.value("database.ssl", oneOf(SSL_MODES), "preferred"),
      timeout: fields.value("database.timeout", duration(SECOND, 10 * MINUTE), 10 * SECOND),
      poolSize: fields.value("database.pool.size", wholeNumber(3, 100), 4),
      lifetime: fields.value("database.pool.lifetime", duration(SHORTEST_LIFE, DAY), 30 * MINUTE),
      keepAlive: fields.value("database.pool.keep-alive", duration(SHORTEST_LIFE, DAY), 45 * SECOND),
      properties: (fields.keysOf("database.properties") ?? []).map((name) => ({
        name,
        value: fields.text(`database.properties.${name}`) ?? "",
      })),
    },
  };
}

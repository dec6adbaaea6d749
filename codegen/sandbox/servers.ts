import { UserError } from "../build/user-error.ts";

/** A server that the sandbox can be. */
export interface ServerKind {
  /** What `--api` calls it. */
  readonly name: string;
  readonly version: string;
  readonly isArclight: boolean;
  /** The API table. A version without one has the nearest older one. */
  readonly table: string;
  /** It lacks the table's late members. */
  readonly isEarly: boolean;
  readonly revision: string;
  readonly dataVersion: number;
  /** The Maven coordinates of what its plugins find on the class path. */
  readonly libraries: readonly string[];
}

/** The version that the sandbox's sources are compiled against. */
export const DEFAULT_API = "1.20.1";

// Spigot's last build of each version, as its pom.xml lists the libraries.
const VERSIONS = `
version table   revision data snakeyaml gson   guava      sqlite   mysql  slf4j       chat      joml
1.16.3  1.16.5  v1_16_R2 2580 1.26      2.8.0  21.0       3.32.3   5.1.49 -           1.16-R0.3 -
1.16.5  1.16.5  v1_16_R3 2586 1.27      2.8.0  21.0       3.34.0   5.1.49 -           1.16-R0.4 -
1.17.1  1.17.1  v1_17_R1 2730 1.28      2.8.0  21.0       3.34.0   5.1.49 -           1.16-R0.4 -
1.18.1  1.17.1  v1_18_R1 2865 1.30      2.8.8  31.0.1-jre 3.36.0.3 8.0.27 1.8.0-beta4 1.16-R0.4 -
1.18.2  1.18.2  v1_18_R2 2975 1.30      2.8.9  31.0.1-jre 3.36.0.3 8.0.27 1.8.0-beta4 1.16-R0.4 -
1.19.2  1.19.2  v1_19_R1 3120 1.33      2.8.9  31.0.1-jre 3.36.0.3 8.0.29 1.8.0-beta4 1.16-R0.4 -
1.19.3  1.19.2  v1_19_R2 3218 1.33      2.10   31.1-jre   3.36.0.3 8.0.29 2.0.1       1.16-R0.4 -
1.19.4  1.19.4  v1_19_R3 3337 1.33      2.10   31.1-jre   3.41.2.2 8.0.32 2.0.1       1.16-R0.4 1.10.5
1.20.1  1.20.1  v1_20_R1 3465 2.0       2.10   31.1-jre   3.42.0.0 8.0.33 2.0.1       1.20-R0.1 1.10.5
1.21.4  1.21.4  v1_21_R3 4189 2.2       2.11.0 33.3.1-jre 3.46.1.3 9.1.0  2.0.16      1.20-R0.2 1.10.8`;
const ARCLIGHT_VERSIONS = ["1.16.5", "1.20.1"];

const spigot = VERSIONS.trim().split("\n").slice(1).map(readRow);

export const SERVER_KINDS: readonly ServerKind[] = [
  ...spigot,
  ...spigot
    .filter(({ version }) => ARCLIGHT_VERSIONS.includes(version))
    .map((kind) => ({ ...kind, name: `arclight-${kind.version}`, isArclight: true })),
];

export function serverKind(name: string): ServerKind {
  const kind = SERVER_KINDS.find((known) => known.name === name);
  if (kind !== undefined) return kind;
  const names = SERVER_KINDS.map((known) => known.name);
  throw new UserError(`The sandbox has no API ${name}. It has: ${names.join(", ")}.`);
}

function readRow(row: string): ServerKind {
  const [version, table, revision, data, snakeyaml, gson, guava, sqlite, mysql, slf4j, chat, joml] = row.split(/ +/);
  const libraries = [
    `org.yaml:snakeyaml:${snakeyaml}`,
    `com.google.code.gson:gson:${gson}`,
    `com.google.guava:guava:${guava}`,
    "com.google.guava:failureaccess:1.0.1",
    "commons-lang:commons-lang:2.6",
    `org.xerial:sqlite-jdbc:${sqlite}`,
    mysql < "8.0.31" ? `mysql:mysql-connector-java:${mysql}` : `com.mysql:mysql-connector-j:${mysql}`,
    `org.slf4j:slf4j-api:${slf4j}`,
    `org.slf4j:slf4j-jdk14:${slf4j}`,
    `net.md-5:bungeecord-chat:${chat}`,
    `org.joml:joml:${joml}`,
  ];
  return {
    name: version,
    version,
    isArclight: false,
    table: `spigot-${table}`,
    isEarly: version < table,
    revision,
    dataVersion: Number(data),
    libraries: libraries.filter((library) => !library.endsWith(":-")),
  };
}

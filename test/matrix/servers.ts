/** The adapters that the plugin names for borders and for titles. */
export type Choice = readonly [borders: string, titles: string];

export interface MatrixServer {
  /** What `--api` calls it. */
  readonly api: string;
  /** It runs its version's jar, and otherwise the universal one. */
  readonly hasOwnJar: boolean;
  readonly protocolLib?: string;
  /** What the plugin picks when left alone. */
  readonly auto: Choice;
  /** The values that `display.adapter` is then given. Each is used for both borders and titles. */
  readonly forced: readonly string[];
}

const own = (api: string, auto: Choice, forced: string[], protocolLib?: string): MatrixServer => ({
  api,
  hasOwnJar: true,
  auto,
  forced: protocolLib === undefined ? forced : [...forced, "protocollib"],
  protocolLib,
});
const universal = (...row: Parameters<typeof own>): MatrixServer => ({ ...own(...row), hasOwnJar: false });
const both = (adapter: string): Choice => [adapter, adapter];

// ProtocolLib meets three layouts: one border packet in 1.16, and a menu type that is a number until 1.18.2.
export const OLD_SERVERS = [
  universal("1.16.3", both("v1_16_R2"), ["v1_16_R2"]),
  own("1.16.5", both("v1_16_R3"), ["v1_16_R3"], "4.6.0"),
  own("1.17.1", both("v1_17_R1"), ["v1_17_R1"]),
  universal("1.18.1", both("v1_18_R1"), ["v1_18_R1"]),
  own("1.18.2", ["api", "v1_18_R2"], ["v1_18_R2"], "4.8.0"),
  universal("arclight-1.16.5", both("arclight"), ["arclight"]),
];

export const NEW_SERVERS = [
  own("1.19.2", ["api", "v1_19_R1"], ["v1_19_R1"]),
  own("1.19.3", ["api", "v1_19_R2"], ["v1_19_R2"]),
  own("1.19.4", both("api"), ["v1_19_R3", "api"]),
  own("1.20.1", both("api"), ["v1_20_R1", "api"], "5.4.0"),
  universal("arclight-1.20.1", both("arclight"), ["arclight"]),
  universal("1.21.4", both("api"), ["api"]),
];

/** The adapters that the plugin names. */
export type Choice = readonly [borders: string, titles: string, tps: string];

export interface MatrixServer {
  /** What `--api` calls it. */
  readonly api: string;
  /** It runs its version's jar, and otherwise the universal one. */
  readonly hasOwnJar?: boolean;
  /** The version that it reports, if that is not the one whose classes it has. */
  readonly claims?: string;
  readonly protocolLib?: string;
  /** What the plugin picks when left alone. */
  readonly auto: Choice;
  /** The values that `display.adapter` is then given. Each is used for both borders and titles. */
  readonly forced: readonly string[];
}

const all = (adapter: string): Choice => [adapter, adapter, adapter];

function own(api: string, auto: Choice, forced: string[], protocolLib?: string): MatrixServer {
  return { api, hasOwnJar: true, auto, forced, protocolLib };
}

// ProtocolLib meets three layouts: one border packet in 1.16, and a menu type that is a number until 1.18.2.
export const OLD_SERVERS: readonly MatrixServer[] = [
  { api: "1.16.3", auto: all("v1_16_R2"), forced: ["v1_16_R2"] },
  own("1.16.5", all("v1_16_R3"), ["none", "v1_16_R3", "protocollib"], "4.6.0"),
  own("1.17.1", all("v1_17_R1"), ["v1_17_R1"]),
  { api: "1.18.1", auto: all("v1_18_R1"), forced: ["v1_18_R1"] },
  own("1.18.2", ["api", "v1_18_R2", "v1_18_R2"], ["v1_18_R2", "protocollib"], "4.8.0"),
  { api: "arclight-1.16.5", auto: all("arclight"), forced: ["arclight"] },
  { api: "1.17.1", claims: "1.17.9", auto: all("none"), forced: ["none"] },
];

export const NEW_SERVERS: readonly MatrixServer[] = [
  own("1.19.2", ["api", "v1_19_R1", "v1_19_R1"], ["v1_19_R1"]),
  own("1.19.3", ["api", "v1_19_R2", "v1_19_R2"], ["v1_19_R2"]),
  own("1.19.4", ["api", "api", "v1_19_R3"], ["v1_19_R3", "api"]),
  own("1.20.1", ["api", "api", "v1_20_R1"], ["none", "v1_20_R1", "api", "protocollib"], "5.4.0"),
  { api: "arclight-1.20.1", auto: all("arclight"), forced: ["arclight"] },
  { api: "1.21.4", auto: ["api", "api", "none"], forced: ["api"] },
];

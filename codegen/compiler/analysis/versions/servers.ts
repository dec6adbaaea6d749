import { minecraftVersionOf, SERVER_TABLES } from "../../../model/index.ts";

/** The servers on which code may run, each with the late classes and members that a guard has found on it. */
export type Servers = ReadonlyMap<string, ReadonlySet<string>>;

export const NO_SERVER: Servers = new Map();

export function everyBuildOf(servers: readonly string[]): Servers {
  return new Map(servers.map((server) => [server, new Set()]));
}

/** Where two conditions both hold. */
export function both(a: Servers, b: Servers): Servers {
  if (a === b) return a;
  const shared = [...a].filter(([server]) => b.has(server));
  return new Map(shared.map(([server, found]) => [server, new Set([...found, ...b.get(server)!])]));
}

/** Where at least one of two conditions holds. */
export function either(a: Servers, b: Servers): Servers {
  if (a === b || b.size === 0) return a;
  const result = new Map(b);
  for (const [server, found] of a) {
    result.set(server, new Set([...found].filter((key) => b.get(server)?.has(key) ?? true)));
  }
  return result;
}

export function areSame(a: Servers, b: Servers): boolean {
  return a.size === b.size && [...a].every(([server, found]) => b.get(server)?.size === found.size);
}

/** Such as `Spigot 1.16.5 to 1.18.2; Paper 1.16.5`. */
export function describeServers(servers: readonly string[]): string {
  const parts = ["Spigot", "Paper"].flatMap((brand) => {
    const runs: string[][] = [[]];
    for (const table of SERVER_TABLES.filter((each) => each.startsWith(brand.toLowerCase()))) {
      if (servers.includes(table)) runs.at(-1)!.push(minecraftVersionOf(table));
      else runs.push([]);
    }
    const ranges = runs.flatMap((run) => (run.length > 2 ? `${run[0]} to ${run.at(-1)}` : run));
    return ranges.length > 0 ? `${brand} ${ranges.join(", ")}` : [];
  });
  return parts.join("; ");
}

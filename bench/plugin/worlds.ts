import { join } from "node:path";
import { builtPlugin } from "../../test/build/built-plugin.ts";
import { liftRateLimits } from "../../test/support/rate-limits.ts";
import { recordTicks, type Tick, totalOf } from "../../test/e2e/timings.ts";
import { buildWatcher, collectWorlds } from "../../test/e2e/watcher.ts";
import { startServer, type TestServer } from "../../test/support/server.ts";
import { percentile, table } from "../report.ts";
import { type Extra, joinCrowd } from "./crowd.ts";

const WELCOME = "Welcome to your realm";
const PARTS: readonly (readonly [keyof Tick, string])[] = [
  ["plugins", "The plugin, elapsed"],
  ["plugins_on_processor", "The plugin, on the processor"],
  ["create_world", "The server's `createWorld`"],
  ["chunk_loading", "The server's chunk loading"],
  ["chunk_sending", "The server's change of world"],
];

/** Many players ask for a realm in the same moment. `words` are their number and the preset. */
export function benchmarkCreation(
  directory: string,
  [players = "100", preset = "forest"]: readonly string[],
): Promise<string> {
  const names = Array.from({ length: Number(players) }, (_, index) => `Player${index}`);
  return withCrowd(directory, ["Pioneer", ...names], async (server, [pioneer, ...crowd]) => {
    // A preset is built once in a server's life.
    await pioneer.command(`/realm create ${preset}`, WELCOME);
    await pioneer.command("/realm leave", "You have left");
    const from = server.log.lines.length;
    const ticks = await recordTicks(server, () =>
      Promise.all(crowd.map((extra) => extra.command(`/realm create ${preset}`, WELCOME))),
    );
    const log = server.log.lines.slice(from).join("\n");
    const found = (pattern: RegExp): string[] => [...log.matchAll(pattern)].map((match) => match[1]);
    const asked = found(/(\w+) issued server command/g);
    const served = found(/\[Watcher\] finish (\S+)/g).map(
      (id) => found(new RegExp(`create ${id} \\S+ (\\w+)`, "g"))[0],
    );
    const inOrder = asked.filter((name, place) => served[place] === name).length;
    const rows = PARTS.map(([part, label]) => {
      const millis = ticks.map((tick) => tick[part] / 1e6);
      const figures = [0.5, 0.99, 1].map((share) => percentile(millis, share));
      return [label, ...[...figures, totalOf(ticks, part) / 1e6].map((figure) => figure.toFixed(2))];
    });
    return [
      table(["Main thread, ms a tick", "Median", "99th percentile", "Most", "In all"], rows),
      `${inOrder} of ${crowd.length} were served in their place, in ${ticks.length} ticks.`,
      `Most world loads in a tick: ${Math.max(...ticks.map((tick) => tick.world_loads))}.`,
      `Spawn searches: ${totalOf(ticks, "spawn_searches")}. Spawn preparations: ${totalOf(ticks, "spawn_preparations")}.`,
    ].join("\n\n");
  });
}

/** A player enters their realm, and it is unloaded again. `words` is the number of rounds. */
export function benchmarkUnloading(directory: string, [rounds = "200"]: readonly string[]): Promise<string> {
  return withCrowd(directory, ["Alice"], async (server, [alice]) => {
    for (let round = 0; round < Number(rounds); round++) {
      await alice.command(round === 0 ? "/realm create flat" : "/realm home", WELCOME);
      await server.command("realm admin unload Alice", "saved and unloaded");
    }
    const { unloaded, held } = await collectWorlds(server);
    return `Worlds unloaded: ${unloaded}. Still held after a full collection: ${held}.`;
  });
}

async function withCrowd(
  directory: string,
  names: readonly string[],
  measure: (server: TestServer, crowd: readonly Extra[]) => Promise<string>,
): Promise<string> {
  const plugins = [builtPlugin(), buildWatcher(directory)];
  liftRateLimits(join(directory, "server"));
  const server = await startServer({ directory: join(directory, "server"), plugins, jvmFlags: ["-Xmx6g"] });
  try {
    const report = await measure(server, await joinCrowd(server.port, names));
    return `${report}\n\nWarnings and errors in the log: ${server.problems().length}.`;
  } finally {
    await server.kill();
  }
}

import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { TestServer } from "../support/server.ts";

/** One tick of the sandbox's main thread. Times are in nanoseconds. */
export interface Tick {
  plugins: number;
  plugins_on_processor: number;
  create_world: number;
  chunk_loading: number;
  chunk_sending: number;
  saving: number;
  world_loads: number;
  spawn_searches: number;
  spawn_preparations: number;
}

/** The ticks that pass during `work`. Sandbox only. */
export async function recordTicks(server: TestServer, work: () => Promise<unknown>): Promise<Tick[]> {
  await server.command("timings on", "Timings are on");
  await work();
  await server.command("timings off", "Timings are in");
  const [header, ...rows] = readFileSync(join(server.directory, "timings.tsv"), "utf8").trim().split("\n");
  const names = header.split("\t");
  return rows.map(
    (row) =>
      Object.fromEntries(row.split("\t").map((cell, column) => [names[column], Number(cell)])) as unknown as Tick,
  );
}

export function totalOf(ticks: readonly Tick[], column: keyof Tick): number {
  return ticks.reduce((sum, tick) => sum + tick[column], 0);
}

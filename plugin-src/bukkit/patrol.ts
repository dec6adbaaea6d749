import type { Services } from "../core/services.ts";
import type { Host } from "./host.ts";

/** Runs `round` every so many ticks, unless the last has not ended. It is to take a turn for each player or realm. */
export function patrol(
  { plugin, server }: Host,
  { lifecycle }: Services,
  ticks: number,
  purpose: string,
  round: () => Promise<void>,
): void {
  let isRunning = false;
  const run = async (): Promise<void> => {
    if (isRunning) return;
    isRunning = true;
    await lifecycle.inBackground(purpose, round);
    isRunning = false;
  };
  server.getScheduler().runTaskTimer(plugin, () => void run(), ticks, ticks);
}

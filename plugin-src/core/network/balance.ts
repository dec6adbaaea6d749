import type { Peer } from "./server-store.ts";
import type { LoadWeights } from "./settings.ts";

const FULL_TPS = 20;

export interface Wish {
  readonly weights: LoadWeights;
  readonly downAfter: number;
  /** The oldest that will do. */
  readonly dataVersion: number;
  /** A server to leave out, or empty. */
  readonly except: string;
  /** It wins a tie, which saves the player a switch. */
  readonly preferred: string;
}

export function isLive({ beatAt }: Peer, now: number, downAfter: number): boolean {
  return beatAt > now - downAfter;
}

/** `placed` counts the realms that each server has just been given, which its heartbeat may not show yet. */
export function leastLoaded(
  servers: readonly Peer[],
  placed: ReadonlyMap<string, number>,
  { weights, downAfter, dataVersion, except, preferred }: Wish,
  now: number,
): string | undefined {
  const loadOf = ({ name, players, tps, loadedRealms }: Peer): number =>
    players * weights.player +
    Math.max(0, FULL_TPS - tps) * weights.lostTps +
    loadedRealms * weights.loadedRealm +
    (placed.get(name) ?? 0) * weights.newRealm;
  return servers
    .filter((server) => server.hostsRealms && !server.isDraining && server.name !== except)
    .filter((server) => isLive(server, now, downAfter) && server.dataVersion >= dataVersion)
    .sort(
      (one, other) => loadOf(one) - loadOf(other) || Number(other.name === preferred) - Number(one.name === preferred),
    )
    .at(0)?.name;
}

import { lines, listOf, type Message, message } from "../messages/message.ts";
import type { Services } from "../services.ts";

const COSTLIEST = 5;

/** What the plugin is doing now. All but the network's counts is from memory. */
export async function describeStatus(services: Services): Promise<Message> {
  const { cache, configuration, database, generator, loaded, network, ports } = services;
  const { health } = ports;
  const millis = health.tickMillis().sort((one, other) => one - other);
  const at = (share: number): string => (millis.at(Math.ceil(millis.length * share) - 1) ?? 0).toFixed(2);
  const isUp = services.lifecycle.isReady && ports.database.currentFault() === undefined;
  const parts: Message[] = [
    message("status.realms", {
      loaded: `${loaded.count}`,
      limit: `${configuration.settings.worlds.maxLoaded}`,
      cached: `${cache.all().length}`,
      queue: `${generator.queueLength}`,
    }),
    message(isUp ? "status.database" : "status.no-database", { type: database.type }),
    message("status.pools", {
      pools: listOf(health.pools().map(({ name, threads, jobs }) => `${name} ${jobs}/${threads}`)),
    }),
    message("status.ticks", { median: at(0.5), high: at(0.99), most: at(1) }),
  ];

  const costs = cache
    .all()
    .flatMap((realm) => (loaded.isOpen(realm.id) ? [{ realm, cost: health.costOf(realm.id) }] : []));
  costs.sort((one, other) => other.cost.entities + other.cost.chunks - one.cost.entities - one.cost.chunks);
  for (const { realm, cost } of costs.slice(0, COSTLIEST)) {
    const players = `${ports.players.inRealm(realm.id).length}`;
    parts.push(
      message("status.costly", { realm: realm.title, entities: `${cost.entities}`, chunks: `${cost.chunks}`, players }),
    );
  }

  const counts = network.isOn && isUp ? await health.realmsByHost() : new Map<string, number>();
  for (const { name, players, tps, loadedRealms, isDraining } of network.peers.servers) {
    const key = !network.peers.isLive(name)
      ? "status.server-down"
      : isDraining
        ? "status.server-draining"
        : "status.server";
    parts.push(
      message(key, {
        server: name,
        players: `${players}`,
        tps: tps.toFixed(1),
        loaded: `${loadedRealms}`,
        realms: `${counts.get(name) ?? 0}`,
      }),
    );
  }
  return lines(parts);
}

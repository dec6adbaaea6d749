import { listen } from "charming-realm/kit";
import { EntitiesLoadEvent, EntitiesUnloadEvent } from "java:org.bukkit.event.world";
import { hasClass } from "java:realmc";
import type { RulesPorts } from "../../core/rules/ports.ts";
import type { Services } from "../../core/services.ts";
import { enforceEdge } from "../edge/wiring.ts";
import type { Host } from "../host.ts";
import { BlockLimitListener } from "./block-limit-listener.ts";
import { BukkitWorldContents } from "./contents.ts";
import { BukkitWorldControls } from "./controls.ts";
import { ChunkEntitiesListener, EntityStorageListener } from "./entity-storage-listeners.ts";
import { PortalListener } from "./portal-listener.ts";
import { SkyListener } from "./sky-listener.ts";
import { SpawnListener } from "./spawn-listener.ts";

export function rulesPorts(host: Host): RulesPorts {
  return { controls: new BukkitWorldControls(host.server), contents: new BukkitWorldContents(host) };
}

export function connectRules(host: Host, services: Services): void {
  const { plugin } = host;
  const { rules } = services;
  listen(
    plugin,
    new SkyListener(rules),
    new PortalListener(rules),
    new SpawnListener(rules),
    new BlockLimitListener(rules),
  );
  if (hasClass(EntitiesLoadEvent) && hasClass(EntitiesUnloadEvent)) listen(plugin, new EntityStorageListener(rules));
  else listen(plugin, new ChunkEntitiesListener(rules));
  enforceEdge(host, services);
}

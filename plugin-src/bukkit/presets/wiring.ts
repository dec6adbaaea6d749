import { listen } from "charming-realm/kit";
import type { PresetsPorts } from "../../core/presets/ports.ts";
import type { Services } from "../../core/services.ts";
import { PALETTE } from "../../core/terrain/wild/blocks.ts";
import { DiskBoundaryFiles } from "../../storage/presets/boundary-files.ts";
import { DiskBuiltPresets } from "../../storage/presets/built-presets.ts";
import type { Host } from "../host.ts";
import { blockDataOf, serverNames } from "./game-names.ts";
import { BoundaryListener, IgnoredGeneratorListener } from "./listeners.ts";
import { BukkitRealmBlocks } from "./realm-blocks.ts";

export function presetsPorts({ server, fileWorkers, dataFolder }: Host): PresetsPorts {
  const worldContainer = server.getWorldContainer().toPath();
  const dataVersion = server.getUnsafe().getDataVersion();
  return {
    names: serverNames(server),
    built: new DiskBuiltPresets(fileWorkers, dataFolder.resolve(".built-presets"), worldContainer, dataVersion),
    blocks: new BukkitRealmBlocks(server),
    boundaries: new DiskBoundaryFiles(fileWorkers, worldContainer),
  };
}

export function connectPresets({ plugin, log }: Host, { cache, presets }: Services): void {
  // Parsed now, so that the first realm's load does not pay for it within a tick.
  for (const block of PALETTE) blockDataOf(block);
  listen(plugin, new BoundaryListener(presets.boundary), new IgnoredGeneratorListener(log, cache));
}

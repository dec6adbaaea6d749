import { Adapters, Border, Adapter as Module } from "java:dev.charmingrealm.nms";
import { LinkageError } from "java:java.lang";
import { Server } from "java:org.bukkit";
import { Player } from "java:org.bukkit.entity";
import { Plugin } from "java:org.bukkit.plugin";
import type { Ability, AdapterSource } from "../../core/display/adapter-choice.ts";
import { revisionOf, type ServerIdentity } from "../../core/display/servers.ts";
import type { Adapter, Shape } from "./adapter.ts";
import { ServerApi } from "./server-api.ts";

/** The name of the server's package no longer tells this on Paper 1.20.5. */
export function minecraftVersion(server: Server): string {
  return server.getBukkitVersion().split("-")[0];
}

export class ServerAdapters implements AdapterSource<Adapter> {
  constructor(private readonly plugin: Plugin) {}

  identify(): ServerIdentity {
    const server = this.plugin.getServer();
    const hasProtocolLib = server.getPluginManager().getPlugin("ProtocolLib")?.isEnabled() ?? false;
    return { name: server.getName(), version: minecraftVersion(server), hasProtocolLib };
  }

  load(name: string): Adapter {
    const server = this.plugin.getServer();
    const { version, hasProtocolLib } = this.identify();
    if (name === "api") return new ServerApi(server);
    if (name === "protocollib") {
      if (!hasProtocolLib) throw new Error("ProtocolLib is not enabled");
      return new JavaAdapter(server, Adapters.protocolLib(this.plugin, version.startsWith("1.16")), false);
    }
    // Another revision's names could link here and mean something else.
    const revision = revisionOf(version);
    if (revision === undefined || (name !== "arclight" && name !== revision)) {
      throw new Error(`it is not for Minecraft ${version}`);
    }
    return new JavaAdapter(server, name === "arclight" ? Adapters.arclight(revision) : Adapters.revision(name), true);
  }

  isMisfit(error: unknown): boolean {
    return error instanceof LinkageError;
  }
}

/** One of the modules in nms-adapters/. */
class JavaAdapter implements Adapter {
  constructor(
    private readonly server: Server,
    private readonly module: Module,
    private readonly offersTps: boolean,
  ) {}

  probe(ability: Ability): boolean {
    if (ability === "TPS") return this.offersTps && this.recentTps().length > 0;
    if (ability === "titles") this.module.probeTitles();
    else this.module.probeBorders(this.server.getWorlds().get(0));
    return true;
  }

  showBorder(player: Player, shape: Shape, scale: number): void {
    const { centreX, centreZ, from, to, millis, warningDistance, warningSeconds } = shape;
    const border = new Border(centreX, centreZ, scale, from, to, millis, warningDistance, warningSeconds);
    this.module.showBorder(player, border);
  }

  releaseBorder(): void {}

  retitle(player: Player, title: string): boolean {
    return this.module.retitle(player, title);
  }

  recentTps(): number[] {
    return [...this.module.recentTps()];
  }
}

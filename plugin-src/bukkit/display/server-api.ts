import { TimeUnit } from "java:java.util.concurrent";
import { Server, WorldBorder } from "java:org.bukkit";
import { Player } from "java:org.bukkit.entity";
import { InventoryView } from "java:org.bukkit.inventory";
import { hasMember } from "java:realmc";
import type { Ability } from "../../core/display/adapter-choice.ts";
import type { Adapter, Shape } from "./adapter.ts";

/** These arrived in the middle of a version, so the method is asked for and not the version. */
const HAS_BORDERS = hasMember(Server, "createWorldBorder") && hasMember(Player, "setWorldBorder");
const HAS_TITLES = hasMember(InventoryView, "setTitle");
const HAS_TPS = hasMember(Server, "getTPS");

/** The server's own API, where it has the methods. */
export class ServerApi implements Adapter {
  constructor(private readonly server: Server) {}

  probe(ability: Ability): boolean {
    if (ability === "titles") return HAS_TITLES;
    if (ability === "TPS") return this.recentTps().length > 0;
    if (!HAS_BORDERS) return false;
    this.server.createWorldBorder().setSize(16);
    return true;
  }

  showBorder(player: Player, shape: Shape, scale: number): void {
    if (!HAS_BORDERS) return;
    const border = this.server.createWorldBorder();
    // It belongs to no world, so the server does not scale it.
    applyShape(border, shape, scale);
    player.setWorldBorder(border);
  }

  releaseBorder(player: Player): void {
    if (HAS_BORDERS) player.setWorldBorder(null);
  }

  retitle(player: Player, title: string): boolean {
    if (HAS_TITLES) player.getOpenInventory().setTitle(title);
    return HAS_TITLES;
  }

  recentTps(): number[] {
    return HAS_TPS ? [...this.server.getTPS()] : [];
  }
}

export function applyShape(border: WorldBorder, shape: Shape, scale: number): void {
  border.setCenter(shape.centreX * scale, shape.centreZ * scale);
  border.setWarningDistance(shape.warningDistance);
  border.setWarningTime(shape.warningSeconds);
  border.setSize(shape.from);
  if (shape.millis === 0) return;
  if (hasMember(WorldBorder, "setSize", 3)) border.setSize(shape.to, TimeUnit.MILLISECONDS, shape.millis);
  else border.setSize(shape.to, Math.ceil(shape.millis / 1000));
}

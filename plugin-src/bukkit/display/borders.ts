import { Server, World } from "java:org.bukkit";
import { Player } from "java:org.bukkit.entity";
import type { AdapterChoice } from "../../core/display/adapter-choice.ts";
import type { BorderView } from "../../core/display/ports.ts";
import { netherScale } from "../../core/display/servers.ts";
import { type Adapter, LARGEST_BORDER, shapeOf } from "./adapter.ts";
import { minecraftVersion } from "./adapter-source.ts";
import { applyShape } from "./server-api.ts";

const OUT_OF_SIGHT: BorderView = {
  centreX: 0,
  centreZ: 0,
  size: LARGEST_BORDER,
  warningDistance: 0,
  warningSeconds: 0,
};

/** Shows each player a border of their own, or else sets their world's. */
export class Borders {
  constructor(
    private readonly server: Server,
    private readonly adapters: AdapterChoice<Adapter>,
  ) {}

  show(player: Player, view: BorderView): void {
    this.send(player, view);
    // Asked afterwards, since the last adapter may just have failed.
    if (!this.adapters.has("borders")) applyShape(player.getWorld().getWorldBorder(), shapeOf(view), 1);
  }

  hide(player: Player): void {
    this.send(player, OUT_OF_SIGHT);
  }

  reset(player: Player): void {
    this.adapters.use("borders", (adapter) => adapter.releaseBorder(player));
    // Other servers send a world's own border to those who enter it. Arclight sends the main world's.
    if (this.server.getName() === "Arclight") this.send(player, realBorderOf(player.getWorld()));
  }

  private send(player: Player, view: BorderView): void {
    const isNether = player.getWorld().getEnvironment() === World.Environment.NETHER;
    const scale = isNether ? netherScale(minecraftVersion(this.server)) : 1;
    this.adapters.use("borders", (adapter) => adapter.showBorder(player, shapeOf(view), scale));
  }
}

function realBorderOf(world: World): BorderView {
  const border = world.getWorldBorder();
  const centre = border.getCenter();
  return {
    centreX: centre.getX(),
    centreZ: centre.getZ(),
    size: border.getSize(),
    warningDistance: border.getWarningDistance(),
    warningSeconds: border.getWarningTime(),
  };
}

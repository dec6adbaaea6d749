import type { Bot } from "mineflayer";

/** The border as the game's client knows it. The centre is the packets', which a client in the Nether divides by 8. */
export class ClientBorder {
  x = 0;
  z = 0;
  /** The size that it has, or had when it began to move. */
  from = 0;
  /** The size that it has, or moves to. */
  size = 0;
  /** How long that move takes; 0 for a border at rest. */
  millis = 0;
  /** No edge lies further than this from the origin. */
  limit = 0;
  warningBlocks = 0;
  warningSeconds = 0;

  constructor({ _client: client }: Bot) {
    client.on("initialize_world_border", (packet) => {
      const { x, z, portalTeleportBoundary: limit, warningBlocks, warningTime: warningSeconds } = packet;
      Object.assign(this, { x, z, limit, warningBlocks, warningSeconds });
      this.resize(packet.oldDiameter, packet.newDiameter, packet.speed);
    });
    client.on("world_border_center", ({ x, z }) => void Object.assign(this, { x, z }));
    client.on("world_border_size", ({ diameter }) => this.resize(diameter, diameter, 0));
    client.on("world_border_lerp_size", (packet) => this.resize(packet.oldDiameter, packet.newDiameter, packet.speed));
    client.on("world_border_warning_delay", ({ warningTime }) => (this.warningSeconds = warningTime));
    client.on("world_border_warning_reach", ({ warningBlocks }) => (this.warningBlocks = warningBlocks));
  }

  private resize(from: number, size: number, millis: number): void {
    const isMoving = millis > 0 && from !== size;
    Object.assign(this, { from: isMoving ? from : size, size, millis: isMoving ? millis : 0 });
  }
}

import { MainThread } from "charming-realm/kit";
import { Server, World, WorldCreator } from "java:org.bukkit";
import { EventHandler, Listener } from "java:org.bukkit.event";
import { WorldInitEvent } from "java:org.bukkit.event.world";
import { message } from "../core/messages/message.ts";
import type { Worlds } from "../core/ports.ts";
import { realmIdOf, type Terrain, worldNameOf } from "../core/realm/realm.ts";
import { type Exit, teleport } from "./arrival.ts";
import type { Chat } from "./chat.ts";
import { generatorFor } from "./generators.ts";
import type { LoginListener } from "./login-listener.ts";

export class BukkitWorlds implements Worlds {
  private lastTurn: Promise<void> = Promise.resolve();

  constructor(
    private readonly server: Server,
    private readonly mainThread: MainThread,
    private readonly logins: LoginListener,
    private readonly chat: Chat,
    private readonly exit: Exit,
  ) {}

  async load(realmId: string, terrain: Terrain, seed?: bigint): Promise<bigint> {
    // One load a tick, and from a scheduler task: some servers crash or throw on a load while worlds are being ticked.
    this.lastTurn = this.lastTurn.then(() => this.mainThread.nextTick());
    await this.lastTurn;

    const creator = new WorldCreator(worldNameOf(realmId))
      .environment(World.Environment.NORMAL)
      .generateStructures(false)
      .generator(generatorFor(terrain));
    if (seed !== undefined) creator.seed(seed);
    const world = this.server.createWorld(creator);
    if (world === null) throw new Error(`The server refused to load ${creator.name()}: another world has its uid.dat`);
    return world.getSeed();
  }

  isLoaded(realmId: string): boolean {
    return this.server.getWorld(worldNameOf(realmId)) !== null;
  }

  loadedRealmIds(): string[] {
    return [...this.server.getWorlds()].map((world) => realmIdOf(world.getName())).filter((id) => id !== undefined);
  }

  unload(realmId: string, save: boolean): boolean {
    const world = this.server.getWorld(worldNameOf(realmId));
    if (world === null) return true;
    for (const player of world.getPlayers()) {
      // The listener itself hears nothing while the plugin is being disabled.
      if (teleport(player, this.exit.location())) this.logins.noteWorld(player);
      else player.kickPlayer(this.chat.legacyText(player, message("travel.closed")));
    }
    // Spigot's unloadWorld leaves the files under data/ unsaved.
    if (save) world.save();
    return this.server.unloadWorld(world, save);
  }
}

export class WorldInitListener implements Listener {
  /** The only moment at which the server can be kept from preparing 441 spawn chunks, as it would on every load. */
  @EventHandler
  onWorldInit(event: WorldInitEvent): void {
    const world = event.getWorld();
    if (realmIdOf(world.getName()) !== undefined) world.setKeepSpawnInMemory(false);
  }
}

import { File } from "java:java.io";
import type { Path } from "java:java.nio.file";
import { type Server, World, WorldCreator } from "java:org.bukkit";
import { EventHandler, type Listener } from "java:org.bukkit.event";
import type { WorldInitEvent } from "java:org.bukkit.event.world";
import { message } from "../core/messages/message.ts";
import { Problem } from "../core/messages/refusal.ts";
import type { Players, Worlds } from "../core/ports.ts";
import { type Environment, GAME_TERRAIN, realmIdOf, type Terrain, worldNameOf } from "../core/realm/realm.ts";
import { generatorFor } from "./generators.ts";

export class BukkitWorlds implements Worlds {
  constructor(
    private readonly server: Server,
    private readonly players: Players,
  ) {}

  async load(realmId: string, terrain: Terrain, seed: bigint, environment: Environment): Promise<void> {
    const name = worldNameOf(realmId);
    const creator = new WorldCreator(name)
      .environment(World.Environment.valueOf(environment.toUpperCase()))
      .seed(seed)
      .generateStructures(false);
    if (terrain !== GAME_TERRAIN) creator.generator(generatorFor(terrain, seed));
    const world = this.server.createWorld(creator);
    if (world === null) throw new Error(`The server refused to load ${name}: another world has its uid.dat`);
    const folder = world.getWorldFolder();
    if (isWithin(folder, new File(this.server.getWorldContainer(), name))) return;
    // Its players would build in a world that no backup, reset or deletion knows of.
    this.server.unloadWorld(world, false);
    throw new Problem(message("worlds.wrong-folder", { name, folder: folder.getPath() }));
  }

  loadChunk(realmId: string, chunkX: number, chunkZ: number): void {
    const world = this.server.getWorld(worldNameOf(realmId));
    if (world === null) throw new Error(`Another plugin has unloaded ${worldNameOf(realmId)}`);
    // Unlike `loadChunk`, it leaves no ticket behind.
    world.getChunkAt(chunkX, chunkZ);
  }

  save(realmId: string): void {
    this.server.getWorld(worldNameOf(realmId))?.save();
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
    for (const playerId of this.players.inRealm(realmId)) this.players.evacuate(playerId);
    // Spigot's unloadWorld leaves the files under data/ unsaved.
    if (save) world.save();
    return this.server.unloadWorld(world, save);
  }
}

/** Some servers name the folder of a nether's or an end's chunks, which is one level down. */
function isWithin(folder: File, expected: File): boolean {
  const normal = (file: File): Path => file.toPath().toAbsolutePath().normalize();
  return normal(folder).startsWith(normal(expected)) || folder.getCanonicalPath() === expected.getCanonicalPath();
}

export class WorldInitListener implements Listener {
  /** The only moment at which the server can be kept from preparing 441 spawn chunks, as it would on every load. */
  @EventHandler
  onWorldInit(event: WorldInitEvent): void {
    const world = event.getWorld();
    if (realmIdOf(world.getName()) !== undefined) world.setKeepSpawnInMemory(false);
  }
}

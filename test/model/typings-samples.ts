/** Starts every sample. `is<T>()(value)` compiles only if the value's type is exactly `T`. */
export const PRELUDE = `
import { Bukkit, Location, Material, NamespacedKey, OfflinePlayer, World, WorldCreator, GameRule } from "java:org.bukkit";
import { Command, CommandSender, TabExecutor } from "java:org.bukkit.command";
import { ConfigurationSection } from "java:org.bukkit.configuration";
import { YamlConfiguration } from "java:org.bukkit.configuration.file";
import { Animals, Cow, Entity, Flying, Mob, Player, Zombie } from "java:org.bukkit.entity";
import { Cancellable, Event, EventHandler, EventPriority, HandlerList, Listener } from "java:org.bukkit.event";
import { PlayerJoinEvent, PlayerLoginEvent } from "java:org.bukkit.event.player";
import { BlockPopulator, ChunkGenerator } from "java:org.bukkit.generator";
import { Inventory, InventoryHolder, ItemStack } from "java:org.bukkit.inventory";
import { PersistentDataType } from "java:org.bukkit.persistence";
import { Plugin } from "java:org.bukkit.plugin";
import { JavaPlugin } from "java:org.bukkit.plugin.java";
import { BukkitRunnable, BukkitTask } from "java:org.bukkit.scheduler";
import { File, IOException } from "java:java.io";
import { Runnable, StringBuilder } from "java:java.lang";
import { Files, Path, StandardCopyOption } from "java:java.nio.file";
import { Connection } from "java:java.sql";
import { ArrayList, Comparator, HashMap, List, Random, UUID } from "java:java.util";
import { CompletableFuture, Executors, Future } from "java:java.util.concurrent";
import { Consumer, Function } from "java:java.util.function";
import { Collectors } from "java:java.util.stream";
import { PlaceholderExpansion } from "java:me.clip.placeholderapi.expansion";
import { ChatMessageType } from "java:net.md_5.bungee.api";
import { TextComponent } from "java:net.md_5.bungee.api.chat";
import { Economy } from "java:net.milkbowl.vault.economy";
import type { JavaArray } from "java:realmc";
type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
declare function is<T>(): <U>(value: U, ...proof: Same<T, U> extends true ? [] : [never]) => void;
declare const player: Player, world: World, plugin: Plugin, sender: CommandSender, entity: Entity, path: Path;
`;

export const ACCEPTED = {
  "a plugin that is also a listener": `
    class Main extends JavaPlugin implements Listener {
      override onEnable() { this.getServer().getPluginManager().registerEvents(this, this); }
      override onCommand(s: CommandSender, c: Command, label: string, args: JavaArray<string>) { return args[0] === "x"; }
      @EventHandler onJoin(event: PlayerJoinEvent) { event.setJoinMessage(null); }
      @EventHandler({ priority: EventPriority.HIGH, ignoreCancelled: true })
      onLogin(event: PlayerLoginEvent) { event.disallow(PlayerLoginEvent.Result.KICK_OTHER, "no"); }
    }`,
  "classes that implement small interfaces": `
    class Empty implements Listener {}
    class Menu implements InventoryHolder, Listener { getInventory(): Inventory { return Bukkit.createInventory(this, 9); } }
    class ByLength implements Comparator<string> { compare(a: string, b: string) { return a.length - b.length; } }
    new ArrayList<string>().sort(new ByLength());
    Bukkit.getPluginManager().registerEvents(new Empty(), plugin);`,
  "a custom event": `
    class Created extends Event implements Cancellable {
      private static readonly handlers = new HandlerList();
      static getHandlerList() { return Created.handlers; }
      override getHandlers() { return Created.handlers; }
      isCancelled() { return false; }
      setCancelled(cancelled: boolean) {}
    }
    Bukkit.getPluginManager().callEvent(new Created());`,
  "instanceof in both branches": `
    if (sender instanceof Player) is<Player>()(sender); else is<CommandSender>()(sender);
    declare const animal: Animals, either: Cow | Zombie | string, caught: unknown;
    if (animal instanceof Cow) is<Cow>()(animal); else is<Animals>()(animal);
    if (either instanceof Animals) is<Cow>()(either); else is<Zombie | string>()(either);
    if (entity instanceof InventoryHolder) entity.getInventory(); else is<Entity>()(entity);
    if (plugin instanceof JavaPlugin) is<JavaPlugin>()(plugin); else is<Plugin>()(plugin);
    if (caught instanceof IOException) is<string | null>()(caught.getMessage());
    if (caught instanceof List) is<List<unknown>>()(caught);`,
  "subtypes where supertypes are wanted": `
    const offline: OfflinePlayer = player;
    const section: ConfigurationSection = new YamlConfiguration();
    const entities: List<Entity> = world.getPlayers();
    const anything: List<unknown> = plugin.getConfig().getStringList("a");
    declare const byId: Comparator<Entity>, greet: Consumer<CommandSender>, nameOf: Function<Entity, string>;
    world.getPlayers().sort(byId);
    world.getPlayers().stream().peek(greet).map(nameOf).collect(Collectors.toList()).get(0).length;
    plugin.getConfig().createSection("a", new HashMap<string, number>());
    const copy: List<Entity> = new ArrayList<Player>();
    CompletableFuture.allOf(CompletableFuture.completedFuture("a"));
    is<string>()(player.getName());
    is<boolean>()(player.equals(entity) && world.equals(null));`,
  "overrides that return plain arrays": `
    class Realm implements TabExecutor {
      onCommand() { return true; }
      onTabComplete(s: CommandSender, c: Command, label: string, args: JavaArray<string>): string[] { return [...args]; }
    }
    class Main extends JavaPlugin { override onTabComplete() { return Math.random() > 0.5 ? ["a"] : null; } }
    class Flat extends ChunkGenerator {
      override getDefaultPopulators(world: World): BlockPopulator[] { return []; }
      override generateChunkData(world: World, random: Random, x: number, z: number, biome: ChunkGenerator.BiomeGrid) {
        return this.createChunkData(world);
      }
    }
    new WorldCreator("a").generator(new Flat()).environment(World.Environment.NORMAL);
    Bukkit.getPluginCommand("realm")?.setExecutor(new Realm());
    Bukkit.getPluginCommand("realm")?.setTabCompleter((s, c, label, args) => [args[0]]);
    declare const generator: ChunkGenerator;
    const populators = generator.getDefaultPopulators(world);
    is<List<BlockPopulator>>()(populators);`,
  "numbers and bigints": `
    const seed = world.getSeed();
    is<bigint>()(seed);
    is<bigint>()(UUID.randomUUID().getMostSignificantBits());
    is<bigint>()(new Random(seed).nextLong());
    is<number>()(world.getTime());
    new WorldCreator("a").seed(seed).seed(1);`,
  "nullable results": `
    is<World | null>()(Bukkit.getWorld("a"));
    is<number | null>()(new HashMap<string, number>().get("a"));
    is<Path | null>()(path.getParent());
    is<JavaArray<File> | null>()(new File("a").listFiles());
    is<ItemStack | null>()(player.getInventory().getContents()[0]);
    declare const connection: Connection;
    is<string | null>()(connection.prepareStatement("").executeQuery().getString(1));`,
  "arrow functions": `
    const scheduler = Bukkit.getScheduler();
    is<BukkitTask>()(scheduler.runTask(plugin, () => player.sendMessage("a")));
    scheduler.runTaskTimer(plugin, (task) => task.cancel(), 0, 20n);
    world.getPlayers().forEach((one) => is<Player>()(one));
    const names = world.getPlayers().stream().map((one) => one.getName()).findFirst().get();
    is<string>()(names);
    const future = Executors.newSingleThreadExecutor().submit(() => 1 + 1);
    is<Future<number>>()(future);
    CompletableFuture.supplyAsync(() => "a").thenAccept((text) => is<string>()(text));
    declare const nameOf: Function<Player, string>;
    const name = world.getPlayers().stream().map(nameOf).findFirst().get();
    is<string>()(name);
    world.getPlayers().sort(Comparator.comparing((one: Player) => one.getName()));
    new HashMap<string, List<string>>().computeIfAbsent("a", (key) => new ArrayList<string>()).add("b");
    new HashMap<string, number>().merge("a", 1, (a, b) => a + b);
    class Task extends BukkitRunnable { override run() { this.cancel(); } }
    const task: Runnable = new Task();`,
  "arrays, varargs and iteration": `
    for (const one of Bukkit.getOnlinePlayers()) is<Player>()(one);
    for (const material of Material.values()) is<Material>()(material);
    new ItemStack(Material.STONE).getItemMeta()?.setLore(["a"] as readonly string[]);
    player.getInventory().addItem(new ItemStack(Material.STONE), new ItemStack(Material.DIRT, 2));
    player.getInventory().setContents([null]);
    player.sendMessage(["a", "b"]);
    Files.copy(path, path, StandardCopyOption.REPLACE_EXISTING);
    Files.write(path, Files.readAllBytes(path));
    is<number>()(new StringBuilder().append("a").length());`,
  "classes as values, and generics": `
    const cow = world.spawn(new Location(world, 0, 0, 0), Cow);
    is<Cow>()(cow);
    const economy = Bukkit.getServicesManager().getRegistration(Economy)?.getProvider();
    is<Economy | undefined>()(economy);
    Bukkit.getServicesManager().isProvidedFor(player.getClass());
    const stored = player.getPersistentDataContainer().get(new NamespacedKey(plugin, "a"), PersistentDataType.STRING);
    is<string | null>()(stored);
    world.setGameRule(GameRule.KEEP_INVENTORY, true);`,
  "members of every table": `
    [Material.GRASS_PATH, Material.DIRT_PATH, Material.SHORT_GRASS, world.getMinHeight()];
    player.teleportAsync(world.getSpawnLocation());
    player.spigot().sendMessage(ChatMessageType.ACTION_BAR, new TextComponent("a"));
    class Expansion extends PlaceholderExpansion {
      override getIdentifier() { return "a"; }
      override getAuthor() { return "b"; }
      override getVersion() { return "1"; }
      override onRequest(player: OfflinePlayer | null, text: string) { return null; }
    }`,
};

/** Each with the code of the one error that it must get. */
export const REJECTED: Record<string, [number, string]> = {
  "using a nullable result": [2531, `Bukkit.getWorld("a").getName();`],
  "null for a parameter that refuses it": [2345, `player.hasMetadata(null);`],
  "a constant of another enum": [2345, `player.setGameMode(World.Environment.NORMAL);`],
  "an interface for a subtype with the same methods": [2322, `declare const mob: Mob; const flying: Flying = mob;`],
  "a look-alike for a class": [2740, `const location: Location = { getX: () => 1 };`],
  "a string for a Java array": [2322, `const letters: JavaArray<string> = "abc";`],
  "a seed as a number": [2322, `const seed: number = world.getSeed();`],
  "assigning a constant": [2540, `Material.STONE = Material.DIRT;`],
  "constructing an abstract class": [2511, `new ChunkGenerator();`],
  "extending an interface": [2675, `class Mine extends Listener {}`],
  "calling a protected method": [2445, `declare const main: JavaPlugin; main.getFile();`],
  "leaving out an abstract method": [2515, `class Mine extends Event {}`],
  "leaving out an interface's method": [2515, `class Task extends BukkitRunnable {}`],
  "overriding nothing": [4117, `class Main extends JavaPlugin { override onEnabled() {} }`],
  "an override with the wrong elements": [
    2416,
    `class Main extends JavaPlugin { override onTabComplete() { return [1]; } }`,
  ],
  "an arrow function with the wrong result": [2345, `new HashMap<string, string>().computeIfAbsent("a", () => 1);`],
  "a list of a wider type": [2322, `const players: List<Player> = world.getEntities();`],
  "a wrong annotation element": [2322, `class Mine { @EventHandler({ priority: 1 }) on() {} }`],
  "a class outside the bound": [2345, `world.spawn(world.getSpawnLocation(), Location);`],
};

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import {
  combineModels,
  jarModel,
  jdkModel,
  mergedModel,
  modelOfServer,
  writeStubs,
} from "../../codegen/model/index.ts";
import { javac, run, scratchDirectory } from "./support.ts";

const scratch = scratchDirectory();
const model = combineModels([jdkModel(), mergedModel("spigot-1.16.5")]);
let oldest: string;
let merged: string;

beforeAll(() => {
  oldest = writeStubs(model, "spigot-1.16.5", scratch);
  merged = writeStubs(model, "spigot-1.16.5", scratch, { merged: true });
});

const PLUGIN = `
  import org.bukkit.*;
  import org.bukkit.event.*;
  public class Main extends org.bukkit.plugin.java.JavaPlugin implements Listener {
    @EventHandler(priority = EventPriority.HIGH)
    public void onClick(org.bukkit.event.inventory.InventoryClickEvent event) throws java.io.IOException {
      String title = event.getView().getTitle() + ChatColor.COLOR_CHAR + NamespacedKey.MINECRAFT;
      for (org.bukkit.entity.Player player : Bukkit.getOnlinePlayers()) {
        World world = player.getWorld();
        switch (world.getEnvironment()) { case NETHER: player.sendMessage(world.getName()); }
        boolean keeps = world.getGameRuleValue(GameRule.KEEP_INVENTORY);
        world.spawn(player.getLocation(), org.bukkit.entity.Cow.class, cow -> cow.setBaby());
        player.spigot().sendMessage(new net.md_5.bungee.api.chat.TextComponent(title));
        player.getInventory().addItem(new org.bukkit.inventory.ItemStack(Material.STONE));
        Object biome = org.bukkit.block.Biome.PLAINS.name();
      }
      getConfig().save("file");
    }
  }`;

const NEWER = `
  class Newer {
    Object use(org.bukkit.entity.Player player) {
      player.setWorldBorder(null);
      player.getOpenInventory().setTitle("a");
      org.bukkit.generator.WorldInfo info = player.getWorld();
      return player.displayName() == null ? org.bukkit.Material.SHORT_GRASS : info;
    }
  }`;

function compilePlugin(name: string, jar: string) {
  return javac(join(scratch, name), { "Main.java": PLUGIN }, "-cp", jar, "-Xlint:all,-options,-deprecation", "-Werror");
}

test("a plugin compiles to the same bytes against the merged view as against the oldest server", () => {
  const [a, b] = [compilePlugin("oldest", oldest), compilePlugin("merged", merged)];
  expect(readFileSync(join(b, "Main.class"))).toEqual(readFileSync(join(a, "Main.class")));
  const code = run("javap", "-v", join(b, "Main.class"));
  expect(code).toMatch(/invokevirtual .*InventoryView\.getTitle/);
  expect(code).toContain("minecraft");
  expect(code).toMatch(/RuntimeVisibleAnnotations:\s+0: .*\s+org.bukkit.event.EventHandler/);
});

test("newer members compile against the merged view only", () => {
  const compile = (jar: string) => javac(join(scratch, "newer"), { "Newer.java": NEWER }, "-cp", jar);
  expect(run("javap", "-c", join(compile(merged), "Newer.class"))).toContain("Player.setWorldBorder");
  expect(() => compile(oldest)).toThrow(/cannot find symbol[^]*setWorldBorder/);
});

test("checked exceptions are declared", () => {
  const source = `class Saver { void save(org.bukkit.plugin.Plugin plugin) { plugin.getConfig().save("a"); } }`;
  expect(() => javac(join(scratch, "saver"), { "Saver.java": source }, "-cp", oldest)).toThrow("IOException");
});

test("a stub jar reads back as its table", () => {
  const stubs = jarModel(writeStubs(model, "paper-1.20.1", scratch));
  const table = modelOfServer("paper-1.20.1");
  const member = ({ name, descriptor, flags, type, constant, result, typeParameters, parameters, exceptions }) => [
    [name, descriptor, type, constant, result, typeParameters, parameters?.map((one) => one.type), exceptions],
    [...flags].filter((flag) => flag !== "nullable" && flag !== "notnull").sort(),
  ];
  const shape = ({ kind, flags, typeParameters, superclass, interfaces, methods, fields }) =>
    JSON.stringify([
      kind,
      [...flags].sort(),
      typeParameters,
      superclass,
      interfaces,
      [...methods, ...fields].map(member),
    ]);
  expect(table.classNames().filter((name) => shape(stubs.find(name)) !== shape(table.find(name)))).toEqual([]);
  expect(stubs.find("net/kyori/adventure/audience/Audience")!.kind).toBe("interface");
  expect(stubs.find("org/yaml/snakeyaml/representer/Representer")!.kind).toBe("class");
  expect(stubs.find("com/google/common/collect/Multimap")!.typeParameters).toHaveLength(2);
});

test("the same inputs give the same jar", () => {
  expect(readFileSync(writeStubs(model, "spigot-1.16.5", join(scratch, "again"))).equals(readFileSync(oldest))).toBe(
    true,
  );
});

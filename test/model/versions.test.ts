import { expect, test } from "vitest";
import { overloadKey } from "../../codegen/model/hierarchy.ts";
import {
  ancestry,
  combineModels,
  DEFAULT_TARGETS,
  jdkModel,
  mergedModel,
  modelOfServer,
  oldestTarget,
  SERVER_TABLES,
  versionsHaving,
  versionsHavingClass,
  versionsWhereInterface,
} from "../../codegen/model/index.ts";

const model = combineModels([jdkModel(), mergedModel("spigot-1.16.5")]);
const lacking = (having: string[]) => DEFAULT_TARGETS.filter((target) => !having.includes(target));
const STRING = "()Ljava/lang/String;";

test("a method that moves to a supertype is on every server", () => {
  expect(versionsHaving(model, "org/bukkit/World", "getName", STRING)).toEqual(SERVER_TABLES);
  expect(lacking(versionsHaving(model, "org/bukkit/generator/WorldInfo", "getName", STRING))).toEqual([
    "spigot-1.16.5",
    "paper-1.16.5",
  ]);
});

test("a late member is lacking unless asked for", () => {
  const member = ["org/bukkit/World", "getMinHeight", "()I"] as const;
  expect(lacking(versionsHaving(model, ...member))).toEqual(["spigot-1.16.5"]);
  expect(versionsHaving(model, ...member, { includeLate: true })).toEqual(SERVER_TABLES);
});

test("a class with only late members is late", () => {
  const name = "org/bukkit/event/inventory/SmithItemEvent";
  expect(versionsHavingClass(model, name, { includeLate: true })).toEqual(SERVER_TABLES);
  expect(lacking(versionsHavingClass(model, name))).toEqual(["spigot-1.16.5"]);
});

test("fields, the JDK, the chat library and other plugins are answered too", () => {
  expect(versionsHaving(model, "org/bukkit/Material", "GRASS_PATH", "Lorg/bukkit/Material;")).toEqual([
    "spigot-1.16.5",
    "paper-1.16.5",
  ]);
  expect(versionsHaving(model, "java/util/ArrayList", "size", "()I")).toEqual(SERVER_TABLES);
  expect(versionsHaving(model, "org/bukkit/Material", "name", STRING)).toEqual(SERVER_TABLES);
  expect(versionsHaving(model, "net/milkbowl/vault/economy/Economy", "getName", STRING)).toEqual(SERVER_TABLES);
  expect(lacking(versionsHavingClass(model, "net/md_5/bungee/api/chat/ComponentStyle"))).toEqual(DEFAULT_TARGETS);
});

test("constructors are not inherited, and unknown names are nowhere", () => {
  expect(versionsHaving(model, "org/bukkit/Location", "<init>", "()V")).toEqual([]);
  expect(versionsHaving(model, "org/bukkit/World", "getName", "()I")).toEqual([]);
  expect(versionsHaving(model, "org/bukkit/Nothing", "getName", STRING)).toEqual([]);
});

test("a class has its kind on the base server", () => {
  const name = "org/bukkit/inventory/InventoryView";
  expect(model.find(name)!.kind).toBe("abstract");
  expect(mergedModel("spigot-1.21.1").find(name)!.kind).toBe("interface");
  expect(versionsWhereInterface(model, name)).toEqual(["spigot-1.21.1", "spigot-1.21.4", "spigot-1.21.11"]);
});

test.each(["spigot-1.16.5", "paper-1.20.1"])("no other version's override hides a method of %s", (base) => {
  const [exact, merged] = [modelOfServer(base), mergedModel(base)];
  const hiding = exact.classNames().flatMap((name) => {
    const known = ancestry(exact, name).flatMap(({ methods }) => methods.filter((one) => !one.flags.has("static")));
    const descriptors = new Set(known.map((method) => method.name + method.descriptor));
    const keys = new Set(known.map(overloadKey));
    return merged
      .find(name)!
      .methods.filter((method) => keys.has(overloadKey(method)) && !descriptors.has(method.name + method.descriptor));
  });
  expect(hiding).toEqual([]);
});

test("the oldest target is found by version number", () => {
  expect(oldestTarget(["spigot-1.21.11", "spigot-1.21.4"])).toBe("spigot-1.21.4");
  expect(oldestTarget(["spigot-1.17.1", "paper-1.16.5"])).toBe("paper-1.16.5");
  expect(oldestTarget(DEFAULT_TARGETS)).toBe("spigot-1.16.5");
  expect(() => oldestTarget([])).toThrow("No target");
});

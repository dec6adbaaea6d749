import { expect, test } from "vitest";
import { ancestry, type JavaClass, modelOfVersion, SERVER_TABLES } from "../../codegen/model/index.ts";
import { guardedEvents } from "./guarded-events.ts";
import { HARMLESS_EVENTS } from "./harmless-events.ts";

const listeners = guardedEvents();
const handled = new Set([...listeners.values()].flat());
const harmless = Object.values(HARMLESS_EVENTS).flatMap((names) => names.trim().split(/\s+/));

function labelOf(name: string) {
  const maker = name.startsWith("org/bukkit/") ? "" : name.startsWith("org/spigotmc/") ? "spigot:" : "paper:";
  return maker + name.replace(/.*\/|Event$/g, "");
}

/** Every cancellable event that a server can raise in a world, and whether it reaches a guarding handler. */
function census(server: string) {
  const model = modelOfVersion(server);
  const superclassOf = ({ superclass }: JavaClass) =>
    superclass?.kind === "class" ? model.find(superclass.name) : undefined;
  // A handler for a superclass hears an event only if the two share a handler list.
  const isGuarded = (event: JavaClass | undefined): boolean =>
    event !== undefined &&
    (handled.has(event.name) ||
      (!event.methods.some(({ name }) => name === "getHandlerList") && isGuarded(superclassOf(event))));
  const isRaised = (event: JavaClass) => {
    const names = ancestry(model, event.name).map(({ name }) => name);
    const isCancellable = ["org/bukkit/event/Event", "org/bukkit/event/Cancellable"].every((name) =>
      names.includes(name),
    );
    return isCancellable && event.kind !== "abstract" && !event.name.includes("/server/");
  };
  const events = model
    .classNames()
    .map((name) => model.find(name)!)
    .filter(isRaised);
  return events.map((event) => ({ label: labelOf(event.name), isGuarded: isGuarded(event) }));
}

test.each(SERVER_TABLES)("every cancellable event of %s is guarded, or listed as harmless with a reason", (server) => {
  const events = census(server);
  expect(events.length).toBeGreaterThan(150);
  const unguarded = events.filter(({ isGuarded }) => !isGuarded).map(({ label }) => label);
  expect(unguarded.filter((label) => !harmless.includes(label))).toEqual([]);
});

test("the list of harmless events names each once, and none that is guarded or does not exist", () => {
  const unguarded = SERVER_TABLES.flatMap(census).filter(({ isGuarded }) => !isGuarded);
  expect(harmless.toSorted()).toEqual([...new Set(unguarded.map(({ label }) => label))].sort());
});

test("an event that some supported server lacks shares its listener with no other", () => {
  const isEverywhere = (event: string) => SERVER_TABLES.every((server) => modelOfVersion(server).find(event));
  const particular = [...listeners].filter(([, events]) => !events.every(isEverywhere));
  expect(particular.length).toBeGreaterThan(0);
  expect(particular.filter(([, events]) => events.length > 1)).toEqual([]);
  expect(listeners.size).toBeGreaterThan(30);
});

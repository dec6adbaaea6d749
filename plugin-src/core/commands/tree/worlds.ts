import { message } from "../../messages/message.ts";
import { Refusal } from "../../messages/refusal.ts";
import type { Call } from "../call.ts";
import type { Command, Parameter, Reply } from "../command.ts";
import { ANY_PLAYER, realmParameter } from "../parameters.ts";

const ANY_PRESET: Parameter<string> = {
  label: "argument.preset",
  // A template's name may have spaces.
  form: "rest",
  read: async (typed) => typed,
  offer: ({ services }) => services.presets.names(),
};
const CLOSED_REALM = realmParameter(({ services }, realm) => !services.loaded.isOpen(realm.id));
const LOADED_REALM = realmParameter(({ services }, realm) => services.loaded.isOpen(realm.id));

export const WORLDS_COMMANDS: readonly Command[] = [
  {
    name: "admin create",
    help: "help.admin-create",
    scope: "anyone",
    required: [ANY_PLAYER],
    optional: [ANY_PRESET],
    run: create,
  },
  { name: "admin load", help: "help.admin-load", scope: "anyone", required: [CLOSED_REALM], run: load },
  {
    name: "admin unload",
    help: "help.admin-unload",
    scope: "anyone",
    required: [LOADED_REALM],
    isForwardable: true,
    run: unload,
  },
];

async function create(call: Call): Reply {
  const owner = await call.read(ANY_PLAYER);
  const { id } = await call.services.generator.createFor(owner, await call.readOptional(ANY_PRESET));
  call.services.network.post.tell(owner.id, message("create.given"));
  return message("create.done-for", { player: owner.name, id });
}

async function load(call: Call): Reply {
  const { cache, loaded, network } = call.services;
  return cache.use((await call.read(CLOSED_REALM)).id, async (realm) => {
    const host = realm.placement?.host ?? "";
    if (!network.isHere(host) && network.peers.isLive(host)) {
      await network.errands.askToLoad(realm.id, host);
      return message("network.asked-to-load", { realm: realm.title, server: host });
    }
    const wasOpen = loaded.isOpen(realm.id);
    await loaded.load(realm);
    loaded.vacancies.touch(realm.id);
    return message(wasOpen ? "worlds.already-loaded" : "worlds.loaded", { realm: realm.title });
  });
}

async function unload(call: Call): Reply {
  const { cache, loaded, network, ports } = call.services;
  return cache.use((await call.read(LOADED_REALM)).id, async (realm) => {
    await network.requireHost(realm.id);
    const wasLoaded = ports.worlds.isLoaded(realm.id);
    if (!(await loaded.unload(realm))) throw new Refusal(message("worlds.unload-refused", { realm: realm.title }));
    return message(wasLoaded ? "worlds.unloaded" : "worlds.not-loaded", { realm: realm.title });
  });
}

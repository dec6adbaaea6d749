import type { Realm as ApiRealm, ButtonType, SubCommand } from "java:dev.charmingrealm.api";
import { IllegalArgumentException } from "java:java.lang";
import { Optional, UUID } from "java:java.util";
import type { Server } from "java:org.bukkit";
import type { CommandSender } from "java:org.bukkit.command";
import { EventHandler, type Listener } from "java:org.bukkit.event";
import type { PluginDisableEvent } from "java:org.bukkit.event.server";
import type { Plugin } from "java:org.bukkit.plugin";
import type { Call } from "../core/commands/call.ts";
import type { Command, Parameter, Reply } from "../core/commands/command.ts";
import { nameWords } from "../core/commands/parsing.ts";
import type { YamlFile } from "../core/config/yaml-file.ts";
import type { CharmGUIBase } from "../core/menus/CharmGUIBase.ts";
import type { Entry } from "../core/menus/entry.ts";
import { SHIPPED_MENUS } from "../core/menus/files/menu-files.ts";
import { lines, message, type Value } from "../core/messages/message.ts";
import { Refusal } from "../core/messages/refusal.ts";
import type { RealmState } from "../core/realm/realm-state.ts";
import type { Services } from "../core/services.ts";
import { RealmView } from "./realm-view.ts";

const NAME = /^[a-z][a-z0-9_-]{0,31}$/i;

/** The commands, button types and menus of other plugins, each for as long as its plugin is enabled. */
export class AddOns implements Listener {
  private removals: { readonly plugin: Plugin; readonly remove: () => void }[] = [];

  constructor(
    private readonly server: Server,
    private readonly services: Services,
    private readonly parseYaml: (name: string, text: string) => YamlFile,
  ) {}

  viewOf(realm: RealmState | undefined): Optional<ApiRealm> {
    return Optional.ofNullable<ApiRealm>(realm === undefined ? null : new RealmView(this.services, this.server, realm));
  }

  addCommand(plugin: Plugin, typedName: string, description: string, permission: string, handler: SubCommand): void {
    const { commands } = this.services;
    const name = typedName.toLowerCase();
    const words: Parameter<string> = {
      label: "argument.text",
      form: "rest",
      read: (typed) => Promise.resolve(typed),
      offer: (call) =>
        [...handler.complete!(this.senderOf(call), [...call.values])].map((word) => [...call.values, word].join(" ")),
    };
    const run = (call: Call): Reply => {
      handler.run(
        this.senderOf(call),
        call.values.flatMap((text) => text.split(" ")),
      );
      return Promise.resolve(lines([]));
    };
    const command: Command = {
      name,
      help: "help.add-on",
      addOn: { description, permission },
      scope: "anyone",
      optional: [words],
      run,
    };
    requireFree(
      "command",
      name,
      commands.some((other) => nameWords(other)[0] === name),
    );
    commands.push(command);
    this.keep(plugin, () => void commands.splice(commands.indexOf(command), 1));
  }

  addButtonType(plugin: Plugin, name: string, type: ButtonType): void {
    const { factory } = this.services.menus;
    const entries = ({ viewerId, realm }: CharmGUIBase): Entry[] => {
      const viewer = this.server.getPlayer(UUID.fromString(viewerId));
      return [...(viewer === null ? [] : type.getEntries(viewer, this.viewOf(realm)))].map((entry): Entry => {
        const values: Record<string, Value> = {};
        for (const value of entry.getValues().entrySet()) values[value.getKey().toLowerCase()] = value.getValue();
        return { item: entry.getItem().name(), words: { id: entry.getId() }, values };
      });
    };
    requireFree("button type", name, factory.typeNames.includes(name.toUpperCase()));
    factory.register(name, { isList: true, entries });
    this.keep(plugin, () => factory.unregister(name));
  }

  addMenu(plugin: Plugin, typedName: string, yaml: string): void {
    const { addedMenus } = this.services.configuration;
    const name = typedName.toLowerCase();
    requireFree("menu", name, addedMenus.has(name) || SHIPPED_MENUS.includes(name));
    addedMenus.set(name, this.parseYaml(`${plugin.getName()}'s menu ${name}`, yaml));
    this.keep(plugin, () => void addedMenus.delete(name));
  }

  @EventHandler
  onDisable(event: PluginDisableEvent): void {
    const own = this.removals.filter(({ plugin }) => plugin === event.getPlugin());
    this.removals = this.removals.filter((removal) => !own.includes(removal));
    for (const { remove } of own) remove();
    if (own.length > 0) this.services.configuration.readMenusAgain();
  }

  private keep(plugin: Plugin, remove: () => void): void {
    this.removals.push({ plugin, remove });
    this.services.configuration.readMenusAgain();
  }

  private senderOf({ sender: { playerId } }: Call): CommandSender {
    const sender: CommandSender | null =
      playerId === undefined ? this.server.getConsoleSender() : this.server.getPlayer(UUID.fromString(playerId));
    if (sender === null) throw new Refusal(message("command.players-only"));
    return sender;
  }
}

function requireFree(what: string, name: string, isTaken: boolean): void {
  if (!NAME.test(name)) throw new IllegalArgumentException(`The name of a ${what} is one word, but is "${name}"`);
  if (isTaken) throw new IllegalArgumentException(`There is already a ${what} ${name}`);
}

import {
  type Realm as ApiRealm,
  type Role as ApiRole,
  type ButtonType,
  RealmException,
  type RealmService,
  type SubCommand,
} from "java:dev.charmingrealm.api";
import { IllegalStateException, Object as JavaObject, Throwable } from "java:java.lang";
import { ArrayList, type List, type Optional, type UUID } from "java:java.util";
import { CompletableFuture } from "java:java.util.concurrent";
import type { Server, World } from "java:org.bukkit";
import type { Player } from "java:org.bukkit.entity";
import type { Plugin } from "java:org.bukkit.plugin";
import { oneOf } from "../core/config/value-types.ts";
import { lines, type Message } from "../core/messages/message.ts";
import { Refusal } from "../core/messages/refusal.ts";
import { Actor } from "../core/people/actor.ts";
import { findPlayer } from "../core/people/names.ts";
import type { KnownPlayer } from "../core/people/people-store.ts";
import { ownFirst } from "../core/realm/own-realms.ts";
import type { RealmState } from "../core/realm/realm-state.ts";
import { realmIdOf, worldNameOf } from "../core/realm/realm.ts";
import { RIGHTS } from "../core/roles/right.ts";
import { SETTING } from "../core/rules/catalogue.ts";
import type { Services } from "../core/services.ts";
import type { AddOns } from "./add-ons.ts";
import { parsed, RealmView, roleOf } from "./realm-view.ts";

/** What the server's ServicesManager hands to other plugins. */
export class Service extends JavaObject implements RealmService {
  private readonly server: Server;
  private readonly actor: Actor;

  constructor(
    plugin: Plugin,
    private readonly services: Services,
    private readonly addOns: AddOns,
    private readonly plainText: (text: Message) => string,
  ) {
    super();
    this.server = plugin.getServer();
    this.actor = new Actor(services.authority, undefined, "Another plugin", "the API");
  }

  getRealm(world: World): Optional<ApiRealm> {
    return this.addOns.viewOf(this.services.cache.peek(realmIdOf(world.getName())));
  }

  find(realmId: UUID): CompletableFuture<Optional<ApiRealm>> {
    return this.call(() => this.services.cache.find(realmId.toString()).then((realm) => this.addOns.viewOf(realm)));
  }

  findRealmsOf(playerId: UUID): CompletableFuture<List<ApiRealm>> {
    const id = playerId.toString();
    const viewsOf = (realms: RealmState[]): List<ApiRealm> =>
      new ArrayList<ApiRealm>(ownFirst(realms, id).map((realm) => new RealmView(this.services, this.server, realm)));
    return this.call(() => this.services.cache.concerning(id).then(viewsOf));
  }

  create(ownerId: UUID, preset: string): CompletableFuture<ApiRealm> {
    const { cache, generator } = this.services;
    return this.call(async (): Promise<ApiRealm> => {
      const { id } = await generator.createFor(await this.playerOf(ownerId), preset);
      return new RealmView(this.services, this.server, await cache.use(id, (realm) => Promise.resolve(realm)));
    });
  }

  load(realmId: UUID): CompletableFuture<World> {
    const { cache, loaded } = this.services;
    const id = realmId.toString();
    return this.call(() =>
      cache.use(id, (realm) => loaded.load(realm).then(() => this.server.getWorld(worldNameOf(id))!)),
    );
  }

  teleport(player: Player, realmId: UUID): CompletableFuture<null> {
    return this.perform(() =>
      this.services.travel.enter(player.getUniqueId().toString(), realmId.toString(), this.actor.act),
    );
  }

  setRole(realmId: UUID, playerId: UUID, apiRole: ApiRole): CompletableFuture<null> {
    const { membership, ownership } = this.services;
    const role = roleOf(apiRole);
    return this.change(realmId, async (realm) => {
      const player = await this.playerOf(playerId);
      return role === "owner"
        ? ownership.transfers.transfer(this.actor, realm, player)
        : membership.assign(this.actor, realm, player, role);
    });
  }

  setRight(realmId: UUID, role: ApiRole, name: string, isAllowed: boolean): CompletableFuture<null> {
    const right = parsed(oneOf(RIGHTS), "right", name);
    return this.change(realmId, (realm) =>
      this.services.access.setRight(this.actor, realm, roleOf(role), right, isAllowed),
    );
  }

  setPublic(realmId: UUID, isPublic: boolean): CompletableFuture<null> {
    return this.change(realmId, (realm) => this.services.access.setPublic(this.actor, realm, isPublic));
  }

  setSetting(realmId: UUID, name: string, text: string): CompletableFuture<null> {
    const setting = parsed(SETTING, "setting", name);
    const value = text === "default" ? undefined : parsed(setting.type, `${setting.name} of`, text);
    return this.change(realmId, (realm) => this.services.rules.settings.set(this.actor, realm, setting, value));
  }

  registerCommand(plugin: Plugin, name: string, description: string, permission: string, command: SubCommand): void {
    this.addOns.addCommand(plugin, name, description, permission, command);
  }

  registerButtonType(plugin: Plugin, name: string, type: ButtonType): void {
    this.addOns.addButtonType(plugin, name, type);
  }

  registerMenu(plugin: Plugin, name: string, yaml: string): void {
    this.addOns.addMenu(plugin, name, yaml);
  }

  openMenu(player: Player, name: string): CompletableFuture<null> {
    return this.open(player, name, undefined);
  }

  openRealmMenu(player: Player, name: string, realmId: UUID): CompletableFuture<null> {
    return this.open(player, name, realmId.toString());
  }

  private open(player: Player, name: string, realmId: string | undefined): CompletableFuture<null> {
    const { menus, ports } = this.services;
    const sender = ports.players.senderOf(player.getUniqueId().toString());
    return this.perform(() =>
      sender === undefined ? Promise.resolve(lines([])) : menus.open(sender, name.toLowerCase(), realmId, undefined),
    );
  }

  private playerOf(playerId: UUID): Promise<KnownPlayer> {
    return findPlayer(this.services.ports.people, playerId.toString(), []);
  }

  private change(realmId: UUID, work: (realm: RealmState) => Promise<Message>): CompletableFuture<null> {
    return this.perform(() => this.services.cache.use(realmId.toString(), work));
  }

  private perform(work: () => Promise<Message>): CompletableFuture<null> {
    return this.call((): Promise<null> => work().then(() => null));
  }

  private call<T>(work: () => Promise<T>): CompletableFuture<T> {
    const { lifecycle } = this.services;
    if (!this.server.isPrimaryThread()) throw new IllegalStateException("Call RealmService on the main thread");
    const future = new CompletableFuture<T>();
    const run = async (): Promise<void> => {
      await lifecycle.requireDatabase();
      future.complete(await work());
    };
    lifecycle.whileRunning(run).catch((error: unknown) => {
      if (error instanceof Refusal)
        future.completeExceptionally(new RealmException(error.reason.key, this.plainText(error.reason)));
      else future.completeExceptionally(error instanceof Throwable ? error : new IllegalStateException(String(error)));
    });
    return future;
  }
}

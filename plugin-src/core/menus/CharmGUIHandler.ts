import type { Command, Reply, Sender } from "../commands/command.ts";
import { findCommand } from "../commands/parsing.ts";
import type { RealmCommand } from "../commands/realm-command.ts";
import type { Feature } from "../feature.ts";
import { lines, message } from "../messages/message.ts";
import { Problem, Refusal } from "../messages/refusal.ts";
import { SECOND } from "../messages/time-span.ts";
import type { KnownPlayer } from "../people/people-store.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Services } from "../services.ts";
import type { BaseButtonFactory } from "./BaseButtonFactory.ts";
import { Canvas } from "./Canvas.ts";
import type { CharmGUIBase, MenuAddress } from "./CharmGUIBase.ts";
import { WorldCreateButtonFactory } from "./WorldCreateButtonFactory.ts";
import { runActions } from "./actions.ts";
import { actionsFor, type MenuVocabulary } from "./definition.ts";
import { MENU_KINDS, type MenuKind, OWNERS_MENU } from "./kinds.ts";
import { lockOf } from "./locks.ts";
import { Painter } from "./painter.ts";
import type { ClickKind, MenuWindow } from "./ports.ts";
import { Prompts } from "./prompts.ts";

/** Maps each player to their canvas, takes their clicks, and keeps open menus current. */
export class CharmGUIHandler implements Feature {
  readonly factory: BaseButtonFactory;
  readonly painter: Painter;
  readonly prompts: Prompts;
  private readonly canvases = new Map<string, Canvas>();
  private realmCommand: RealmCommand | undefined;

  constructor(private readonly services: Services) {
    const { cache, configuration, ports, schedule } = services;
    this.factory = new WorldCreateButtonFactory(services);
    this.painter = new Painter(ports);
    this.prompts = new Prompts(ports);
    configuration.useMenuVocabulary(() => this.vocabulary());
    cache.afterUse(async (realm) => this.follow(realm));
    schedule.every(
      () => SECOND,
      "keep menus current",
      () => this.refreshAll(),
    );
  }

  get command(): RealmCommand {
    return this.realmCommand!;
  }

  useCommand(command: RealmCommand): void {
    this.realmCommand = command;
  }

  canvasOf(playerId: string): Canvas | undefined {
    return this.canvases.get(playerId);
  }

  kindOf(name: string): MenuKind {
    return MENU_KINDS.get(name) ?? OWNERS_MENU;
  }

  commandOf(line: string): Command | undefined {
    return findCommand(this.services.commands, line.split(" "));
  }

  /** With only what that menu is about. */
  addressOf(name: string, realmId: string | undefined, player: KnownPlayer | undefined): MenuAddress {
    const { about } = this.kindOf(name);
    if ((about === "realm" || about === "player") && realmId === undefined)
      throw new Refusal(message("travel.no-realm"));
    if (about === "player" && player === undefined) throw new Problem(message("menu.no-word", { word: "{player}" }));
    return {
      name,
      realmId: about === "nothing" ? undefined : realmId,
      player: about === "player" ? player : undefined,
    };
  }

  /** For a command, whose reply it gives. */
  async open(sender: Sender, name: string, realmId: string | undefined, text: string | undefined): Reply {
    const { playerId } = sender;
    if (playerId === undefined) throw new Refusal(message("command.players-only"));
    // Another plugin's menu may have run the command during a click.
    await this.services.ports.ticks.next();
    if (!this.services.ports.players.isOnline(playerId)) return lines([]);
    const canvas = this.canvases.get(playerId) ?? new Canvas(this.services, playerId, sender);
    this.canvases.set(playerId, canvas);
    this.prompts.drop(playerId);
    await canvas.open(this.addressOf(name, realmId, undefined), text);
    return lines([]);
  }

  /** The button is the one that stood there at the click, but rights are those of the next tick, when it runs. */
  click(playerId: string, window: MenuWindow, slot: number, kind: ClickKind): Promise<void> {
    const button = this.canvases.get(playerId)?.current?.buttons.at(slot);
    const actions = button === undefined ? [] : actionsFor(button.look, kind);
    if (button === undefined || (actions.length === 0 && button.lock === undefined)) return Promise.resolve();
    // A page's query starts at once, so that the page is ready by the next tick.
    const turnsPage = actions.length === 1 && ["next-page", "previous-page"].includes(actions[0].verb);
    return this.act(playerId, window, turnsPage, async (menu) => {
      const { look, entry } = button;
      await menu.postCustomGUIInitialize(false);
      const lock = button.lock ?? lockOf(menu, look, entry);
      if (lock !== undefined) throw new Refusal(message("lock.line", { reason: lock }));
      if (look.sound !== "") this.services.ports.menus.playSound(playerId, look.sound);
      await runActions(menu, actions, entry);
    });
  }

  /** A click on a slot of the player's own inventory. */
  choose(playerId: string, window: MenuWindow, slot: number): Promise<void> {
    if (this.canvases.get(playerId)?.current?.takesItems !== true) return Promise.resolve();
    return this.act(playerId, window, false, async (menu) => menu.choose(slot));
  }

  typed(playerId: string, text: string): Promise<void> {
    return this.telling(playerId, () => this.prompts.answer(playerId, text));
  }

  /** For a change that no realm has, such as a creation's progress. */
  redraw(playerId: string): void {
    const canvas = this.canvases.get(playerId);
    if (canvas?.current !== undefined) void this.refreshSoon(canvas, false);
  }

  left(playerId: string): void {
    this.canvases.delete(playerId);
    this.prompts.drop(playerId);
  }

  private async act(
    playerId: string,
    window: MenuWindow,
    startsAtOnce: boolean,
    work: (menu: CharmGUIBase) => Promise<void>,
  ): Promise<void> {
    const canvas = this.canvases.get(playerId);
    const menu = canvas?.current;
    if (canvas === undefined || menu === undefined || canvas.isBusy || !canvas.isOn(window)) return;
    canvas.isBusy = true;
    // The API forbids opening and closing inventories during a click.
    const afterClick = this.telling(playerId, () => this.services.ports.ticks.next());
    if (!startsAtOnce) await afterClick;
    await this.telling(playerId, async () => {
      if (canvas.current === menu && !this.services.lifecycle.isStopping) await work(menu);
    });
    // Until what the click did is on the screen, a second one would be aimed at what was there before.
    if (canvas.current === menu) await this.telling(playerId, () => canvas.refresh(true, afterClick));
    canvas.isBusy = false;
  }

  private telling(playerId: string, work: () => Promise<void>): Promise<void> {
    const { lifecycle, ports } = this.services;
    return lifecycle.inBackground(`run ${playerId}'s menu`, async () => {
      try {
        await work();
      } catch (error) {
        if (error instanceof Problem) ports.log.warn(error.reason);
        if (!lifecycle.isStopping)
          ports.players.tell(playerId, error instanceof Refusal ? error.reason : message("command.failed"));
        throw error;
      }
    });
  }

  private follow(realm: RealmState): void {
    for (const canvas of this.canvases.values()) {
      if (!canvas.isBusy && canvas.current?.realm?.id === realm.id) void this.refreshSoon(canvas, true);
    }
  }

  private refreshSoon(canvas: Canvas, isStale: boolean): Promise<void> {
    const { budget, lifecycle } = this.services;
    return lifecycle.inBackground(`draw ${canvas.playerId}'s menu`, async () => {
      await budget.turn();
      await canvas.refresh(isStale);
    });
  }

  private async refreshAll(): Promise<void> {
    this.prompts.dropExpired();
    const open = [...this.canvases.values()].filter((canvas) => !canvas.isBusy && canvas.current !== undefined);
    await Promise.all(open.map((canvas) => this.refreshSoon(canvas, false)));
  }

  private vocabulary(): MenuVocabulary {
    return {
      items: this.painter.items,
      sounds: new Set(this.services.ports.menus.soundNames()),
      types: this.factory.typeNames,
      menus: [],
      commands: this.services.commands.map(({ name }) => name),
      actionsOf: (menu) => {
        const { actions = [], choices = [] } = this.kindOf(menu);
        return [...actions, ...choices.map((choice) => `select ${choice}`)];
      },
    };
  }
}

import { message, type Value } from "../messages/message.ts";
import { Problem, Refusal } from "../messages/refusal.ts";
import { Actor } from "../people/actor.ts";
import type { KnownPlayer } from "../people/people-store.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Services } from "../services.ts";
import type { BaseButtonFactory, Button } from "./BaseButtonFactory.ts";
import type { Canvas } from "./Canvas.ts";
import { CrossRealmContainer } from "./CrossRealmContainer.ts";
import { type Action, actionsFor, COLUMNS, type Look, type MenuDefinition, textMessage } from "./definition.ts";
import { type Entry, playerEntry, realmEntry, within } from "./entry.ts";
import type { Icon } from "./ports.ts";
import type { Drawing } from "./screen.ts";

/** Which menu, and about what. */
export interface MenuAddress {
  readonly name: string;
  readonly realmId: string | undefined;
  readonly player: KnownPlayer | undefined;
}

/** One player's menu. Each drawing passes through its four phases. As it is, it serves a menu of plain buttons. */
export class CharmGUIBase {
  readonly services: Services;
  readonly viewerId: string;
  readonly actor: Actor;
  readonly factory: BaseButtonFactory;
  definition: MenuDefinition;
  realm: RealmState | undefined;
  /** What the title and the plain buttons are about. */
  subject: Entry = {};
  /** By slot, as last drawn. */
  buttons: readonly (Button | undefined)[] = [];
  /** From 0. */
  protected page = 0;
  /** How many pages come before the entries that the lists give, for a menu that loads one page at a time. */
  protected skippedPages = 0;
  private pages = 1;
  private readonly container: CrossRealmContainer | undefined;

  constructor(
    readonly canvas: Canvas,
    readonly address: MenuAddress,
  ) {
    const { services, sender, playerId } = canvas;
    this.services = services;
    this.viewerId = playerId;
    this.actor = new Actor(services.authority, playerId, sender.name, `the menu ${address.name}`);
    this.factory = services.menus.factory;
    this.definition = definitionOf(services, address.name);
    const { requires = "entry" } = services.menus.kindOf(address.name);
    this.container =
      address.realmId === undefined ? undefined : new CrossRealmContainer(services.cache, address.realmId, requires);
  }

  /** The layout, which a reload may have changed. */
  onCustomGUIInitialize(): void {
    this.definition = definitionOf(this.services, this.address.name);
  }

  /** The live data. What only the database has is read if `isStale`. Throws a `Refusal` if the viewer may not see it. */
  async postCustomGUIInitialize(isStale: boolean): Promise<void> {
    const { permission } = this.services.menus.kindOf(this.address.name);
    if (permission !== undefined && !this.canvas.sender.hasPermission(permission)) {
      throw new Refusal(message("lock.permission", { permission }));
    }
    if (this.container !== undefined) this.realm = await this.container.open(this.actor);
    if (isStale) await this.load();
  }

  /** Colours and placeholders. */
  rendCustomGUI(): Drawing {
    const { painter } = this.services.menus;
    this.buttons = this.layOut();
    const painted = new Map<Button, Icon>();
    const icons = this.buttons.map((button) => {
      if (button === undefined) return undefined;
      if (!painted.has(button)) painted.set(button, painter.paint(this.viewerId, button));
      return painted.get(button);
    });
    return { title: textMessage(this.definition.title, this.subject.values ?? {}), icons };
  }

  onCustomGUIDisplay(drawing: Drawing): void {
    this.canvas.display(this, drawing);
  }

  /** The entries of the type LIST. */
  list(): readonly Entry[] {
    return [];
  }

  /** The entries of the type MANAGE_MEMBER. */
  players(): readonly Entry[] {
    return [];
  }

  /** The entries of the type INVENTORY. */
  stacks(): readonly Entry[] {
    return [];
  }

  /** Runs one of the actions that only this menu has. */
  async perform(action: Action, _entry: Entry): Promise<void> {
    if (action.verb !== "select") return;
    this.canvas.state.set(this.address.name, action.argument);
    this.page = 0;
  }

  /** Whether `choose` is to hear of clicks in the viewer's own inventory. */
  get takesItems(): boolean {
    return false;
  }

  choose(_slot: number): void {}

  /** It is opened anew, and not by going back. `text` is what the command that opens it was given. */
  enter(_text: string | undefined): void {
    this.page = 0;
  }

  turnPage(step: number): void {
    this.page = Math.min(Math.max(this.page + step, 0), this.pages - 1);
  }

  isSelected(look: Look): boolean {
    const selection = this.selection(this.services.menus.kindOf(this.address.name).choices ?? []);
    return actionsFor(look, "left").some(({ verb, argument }) => verb === "select" && argument === selection);
  }

  protected async load(): Promise<void> {}

  /** What this menu adds to its subject. */
  protected describe(): Entry {
    return {};
  }

  /** What the viewer last selected here, or else the first. */
  protected selection<T extends string>(choices: readonly T[]): T {
    return choices.find((choice) => choice === this.canvas.state.get(this.address.name)) ?? choices[0];
  }

  protected entriesOf(players: readonly KnownPlayer[]): Entry[] {
    const { realm } = this;
    return realm === undefined ? [] : players.map((player) => playerEntry(this.services, realm, player));
  }

  /** How many entries of that type a page has room for. */
  protected roomFor(type: string): number {
    const { layout, buttons } = this.definition;
    return Math.max(1, layout.filter((character) => buttons.get(character)?.type === type).length);
  }

  private layOut(): (Button | undefined)[] {
    const { factory } = this;
    const { layout } = this.definition;
    const areas = [...new Set(layout)].flatMap((character) => {
      const definition = this.definition.buttons.get(character);
      if (definition === undefined) return [];
      const type = factory.typeOf(definition);
      const slots = layout.map((other, slot) => (other === character ? slot : -1)).filter((slot) => slot >= 0);
      return [{ definition, type, slots, list: type.isList ? type.entries(this, definition.look) : [] }];
    });
    this.pages =
      this.skippedPages + Math.max(1, ...areas.map(({ list, slots }) => Math.ceil(list.length / slots.length)));
    this.page = Math.min(this.page, this.pages - 1);
    this.subject = this.currentSubject();

    const buttons = layout.map((): Button | undefined => undefined);
    for (const { definition, type, slots, list } of areas) {
      if (!type.isList) {
        const button = factory.make(this, definition, type.entries(this, definition.look)[0]);
        for (const slot of slots) buttons[slot] = button;
      } else if (list.length === 0) {
        buttons[middleOf(slots)] = factory.makeEmptyNote(this, definition);
      } else {
        const first = Math.max(0, this.page - this.skippedPages) * slots.length;
        list.slice(first, first + slots.length).forEach((entry, index) => {
          buttons[slots[index]] = factory.make(this, definition, entry);
        });
      }
    }
    return buttons;
  }

  private currentSubject(): Entry {
    const { services, viewerId, realm } = this;
    const viewer = this.canvas.sender.name;
    const here = services.cache.peek(services.ports.players.currentRealmId(viewerId));
    const progress = services.generator.progressOf(viewerId);
    const page = `${this.page + 1}`;
    const own: Entry = {
      words: { viewer, "viewer-id": viewerId },
      values: {
        viewer,
        page,
        pages: `${this.pages}`,
        paging: this.pages === 1 ? "" : message("title.paging", { page, pages: `${this.pages}` }),
        progress: progressText(progress),
      },
      conditions: {
        "first-page": this.page === 0,
        "last-page": this.page === this.pages - 1,
        "in-realm": here !== undefined,
        visiting: here !== undefined && !here.includes(viewerId),
        creating: progress !== undefined,
      },
    };
    return within(realm === undefined ? own : within(own, realmEntry(services, viewerId, realm)), this.describe());
  }
}

function definitionOf({ configuration }: Services, name: string): MenuDefinition {
  const definition = configuration.menus.get(name);
  if (definition === undefined) throw new Problem(message("menu.missing", { name }));
  return definition;
}

function progressText(progress: { place: number; share: number } | undefined): Value {
  if (progress === undefined) return "";
  if (progress.place > 0) return message("title.waiting", { place: `${progress.place}` });
  return message("title.working", { percent: `${Math.floor(progress.share * 100)}` });
}

function middleOf(slots: readonly number[]): number {
  const centred = slots.filter((slot) => slot % COLUMNS === COLUMNS >> 1);
  const candidates = centred.length > 0 ? centred : slots;
  return candidates[(candidates.length - 1) >> 1];
}

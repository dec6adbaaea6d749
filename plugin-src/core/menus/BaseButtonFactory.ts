import { message, type Message } from "../messages/message.ts";
import type { CharmGUIBase } from "./CharmGUIBase.ts";
import { type ButtonDefinition, type Look, textMessage, type Variant } from "./definition.ts";
import { type Entry, within } from "./entry.ts";
import { lockOf } from "./locks.ts";

/** One slot's look and meaning, at one moment. */
export interface Button {
  readonly look: Look;
  readonly entry: Entry;
  /** What would unlock it. */
  readonly lock: Message | undefined;
}

export interface ButtonType {
  /** A list pages through the slots of its character. Anything else has one entry, which stands in each of them. */
  readonly isList: boolean;
  entries(menu: CharmGUIBase, look: Look): readonly Entry[];
}

/** Makes buttons from their definitions and a menu's live data. */
export class BaseButtonFactory {
  private readonly types = new Map<string, ButtonType>();

  constructor() {
    this.register("UNLOCKED", { isList: false, entries: (menu) => [menu.subject] });
    // The look's own `unlock` takes this message's place.
    this.register("LOCKED", { isList: false, entries: (menu) => [{ ...menu.subject, lock: message("lock.owner") }] });
    this.register("LIST", { isList: true, entries: (menu) => menu.list() });
    this.register("INVENTORY", { isList: true, entries: (menu) => menu.stacks() });
    this.register("MANAGE_MEMBER", { isList: true, entries: (menu) => menu.players() });
  }

  get typeNames(): string[] {
    return [...this.types.keys()];
  }

  /** Menu files are first read once every plugin has been enabled, so an add-on registers in its `onEnable`. */
  register(name: string, type: ButtonType): void {
    if (this.types.has(name.toUpperCase())) throw new Error(`There is already a button type ${name}`);
    this.types.set(name.toUpperCase(), type);
  }

  unregister(name: string): void {
    this.types.delete(name.toUpperCase());
  }

  typeOf({ type }: ButtonDefinition): ButtonType {
    return this.types.get(type)!;
  }

  /** `undefined` for an empty slot. */
  make(menu: CharmGUIBase, definition: ButtonDefinition, own: Entry): Button | undefined {
    const entry = own === menu.subject ? own : within(menu.subject, own);
    const holds = ({ condition, isNegated }: Variant): boolean =>
      (condition === "selected" ? menu.isSelected(definition.look) : entry.conditions?.[condition] === true) !==
      isNegated;
    const state = definition.variants.find((variant) => variant.condition !== "locked" && holds(variant));
    const look = state?.instead ?? definition.look;
    if (typeof look === "string") return standIn(menu, look);

    const lack = lockOf(menu, look, entry);
    const lock = lack === undefined || look.unlock === undefined ? lack : textMessage(look.unlock, entry.values ?? {});
    const byLock = definition.variants.find(
      ({ condition, isNegated }) => condition === "locked" && isNegated === (lock === undefined),
    );
    const { lockedItem } = menu.definition;
    const shown =
      byLock?.instead ?? (lock === undefined || lockedItem === undefined ? look : { ...look, item: lockedItem });
    return typeof shown === "string" ? standIn(menu, shown) : { look: shown, entry, lock };
  }

  /** What a list with no entries shows in its middle. */
  makeEmptyNote(menu: CharmGUIBase, { variants }: ButtonDefinition): Button | undefined {
    const look = variants.find(({ condition, isNegated }) => condition === "empty" && !isNegated)?.instead;
    if (look === undefined) return undefined;
    return typeof look === "string" ? standIn(menu, look) : { look, entry: menu.subject, lock: undefined };
  }
}

/** It has no variants of its own, so two cannot send each other round in a circle. */
function standIn(menu: CharmGUIBase, character: string): Button | undefined {
  const definition = menu.definition.buttons.get(character);
  if (definition === undefined) return undefined;
  return menu.factory.make(
    menu,
    { ...definition, variants: [] },
    menu.factory.typeOf(definition).entries(menu, definition.look).at(0) ?? menu.subject,
  );
}

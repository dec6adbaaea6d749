import type { Sender } from "../commands/command.ts";
import type { Message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import { RecentMap } from "../recent-map.ts";
import type { Services } from "../services.ts";
import type { CharmGUIBase, MenuAddress } from "./CharmGUIBase.ts";
import type { MenuWindow } from "./ports.ts";
import { type Drawing, Screen } from "./screen.ts";

const CACHED_MENUS = 16;
const LONGEST_WAY_BACK = 16;

export const MAIN_MENU: MenuAddress = { name: "main", realmId: undefined, player: undefined };

/** All that one player has of menus, until they log out. */
export class Canvas {
  /** What outlasts a menu, such as the browser's order. */
  readonly state = new Map<string, string>();
  /** While a click's actions run, other clicks do nothing. */
  isBusy = false;
  /** What the confirmation menu asks. */
  question: Message | undefined;
  private readonly cached = new RecentMap<CharmGUIBase>(CACHED_MENUS);
  private wayBack: MenuAddress[] = [];
  private menu: CharmGUIBase | undefined;
  private screen: Screen | undefined;
  /** Counts moves from menu to menu, so that one whose data is slow cannot replace a later one. */
  private moves = 0;

  constructor(
    readonly services: Services,
    readonly playerId: string,
    readonly sender: Sender,
  ) {}

  /** The menu that the player has open now. Only the window can tell, since anything may close it. */
  get current(): CharmGUIBase | undefined {
    return this.screen?.window.isOpen() ? this.menu : undefined;
  }

  isOn(window: MenuWindow): boolean {
    return this.screen?.window === window;
  }

  /** Throws a `Refusal`, and leaves what is open, if the player may not see that menu. */
  async open(address: MenuAddress, text: string | undefined): Promise<void> {
    const from = this.current?.address;
    const menu = this.menuAt(address);
    menu.enter(text);
    if (!(await this.moveTo(menu))) return;
    const way = from === undefined ? [] : [...this.wayBack, from];
    const circle = way.findIndex((earlier) => keyOf(earlier) === keyOf(address));
    this.wayBack = (circle < 0 ? way : way.slice(0, circle)).slice(-LONGEST_WAY_BACK);
  }

  /** To the last menu that the player may still see, which in the end is the main one. */
  async back(): Promise<void> {
    for (let address = this.wayBack.pop(); address !== undefined; address = this.wayBack.pop()) {
      try {
        await this.moveTo(this.menuAt(address));
        return;
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
    }
    await this.moveTo(this.menuAt(MAIN_MENU));
  }

  close(): void {
    this.moves++;
    if (this.current !== undefined) this.screen?.window.close();
    this.screen = undefined;
  }

  /** Draws the open menu again, or closes it if the player may no longer see it. Neither is before `ready`. */
  async refresh(isStale: boolean, ready = Promise.resolve()): Promise<void> {
    const menu = this.current;
    if (menu === undefined) return;
    try {
      menu.onCustomGUIInitialize();
      await menu.postCustomGUIInitialize(isStale);
      await ready;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      await ready;
      if (this.current !== menu) return;
      this.close();
      this.sender.tell(error.reason);
    }
    if (this.current === menu) menu.onCustomGUIDisplay(menu.rendCustomGUI());
  }

  /** Each menu gets a window of its own, so that the server drops a late click that was meant for the last. */
  display(menu: CharmGUIBase, drawing: Drawing): void {
    if (this.current === menu && this.screen?.fits(drawing)) {
      this.screen.show(drawing);
      return;
    }
    const ports = this.services.ports.menus;
    const window = ports.open(this.playerId, ports.word(this.playerId, drawing.title), drawing.icons);
    this.menu = menu;
    this.screen = window === undefined ? undefined : new Screen(window, drawing);
  }

  /** Shows it as it was left. False if the player has closed their menu or asked for another meanwhile. */
  async moveTo(menu: CharmGUIBase): Promise<boolean> {
    const move = ++this.moves;
    const from = this.current;
    menu.onCustomGUIInitialize();
    await menu.postCustomGUIInitialize(true);
    if (move !== this.moves || this.current !== from || this.services.lifecycle.isStopping) return false;
    menu.onCustomGUIDisplay(menu.rendCustomGUI());
    return true;
  }

  private menuAt(address: MenuAddress): CharmGUIBase {
    const menu = this.cached.get(keyOf(address)) ?? this.services.menus.kindOf(address.name).make(this, address);
    this.cached.set(keyOf(address), menu);
    return menu;
  }
}

function keyOf({ name, realmId, player }: MenuAddress): string {
  return `${name} ${realmId} ${player?.id}`;
}

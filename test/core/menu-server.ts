import type { ClickKind } from "../../plugin-src/core/menus/ports.ts";
import { FakeServer } from "./fake-server.ts";
import { constantsOf } from "./fakes/menus.ts";
import { script } from "./furnished-realm.ts";

const OLDEST_ITEMS = constantsOf("Material", "a");

/** A server of 1.16.5's names, on which players work the menus by what their buttons say. */
export class MenuServer extends FakeServer {
  constructor(items = OLDEST_ITEMS) {
    super();
    this.features.ownership.items.names = () => items;
  }

  /** Alice has a public realm, in which Bob is nobody yet. */
  static async withRealm() {
    const server = new MenuServer().start();
    await script(server, "alice", "create island", "public");
    return server;
  }

  window(player: string) {
    return this.features.menus.windows.get(player)!;
  }

  /** Of the open menu. */
  title(player: string) {
    return this.window(player).open ? this.window(player).title.trim() : undefined;
  }

  /** Presses one button after another, and gives what the player was told meanwhile. */
  async press(player: string, ...buttons: (string | [string, ClickKind])[]) {
    const from = (this.told[player] ??= []).length;
    for (const button of buttons) {
      const [name, kind = "left"] = [button].flat();
      const window = this.window(player);
      const slot = window.texts.findIndex((text) => text.startsWith(name));
      if (slot < 0 || !window.open)
        throw new Error(`No "${name}" in "${this.title(player)}": ${window.texts.filter(Boolean).join("; ")}`);
      await this.realms.services.menus.click(player, window, slot, kind as ClickKind);
    }
    return this.told[player].slice(from).join("\n");
  }

  /** Lets the work that follows a change end. */
  async settle() {
    for (let round = 0; round < 20; round++) await new Promise(setImmediate);
  }

  writeMenu(name: string, text: string) {
    this.settingsFiles.texts[`menus/${name}.yml`] = text;
    return this.type("console", "admin reload");
  }

  async sendGift(player: string, slot: number) {
    await this.type(player, "gift alice");
    const from = this.told[player].length;
    await this.realms.services.menus.choose(player, this.window(player), slot);
    if (this.told[player].length === from) await this.press(player, "Send it");
    return this.told[player].slice(from).join("\n");
  }
}

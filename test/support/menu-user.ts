import nbt from "prismarine-nbt";
import type { TestClient } from "./client.ts";

const MENU_SLOTS = 54;

/** The protocol's mode and button for each. */
const CLICKS = { left: [0, 0], right: [0, 1], shift: [1, 0], drop: [4, 0] } as const;

/** A player who works the menus by what their buttons say. */
export class MenuUser {
  constructor(readonly client: TestClient) {}

  get title(): string | undefined {
    return this.client.window.current?.title.trim();
  }

  /** The button whose name starts so. */
  slotOf(name: string): number | undefined {
    const { window } = this.client;
    const slots = Object.keys(window.current?.items ?? {}).map(Number);
    return slots.find((slot) => slot < MENU_SLOTS && window.linesAt(slot)[0]?.startsWith(name));
  }

  /** Its name and lore on one line. */
  async read(name: string): Promise<string> {
    return this.client.window.linesAt(await this.find(name)).join(" ");
  }

  /** The tag of an item in the player's own inventory. */
  own(item: string): unknown {
    const stack = this.client.bot.inventory.items().find(({ name }) => name === item);
    return stack && (stack.nbt ? nbt.simplify(stack.nbt) : {});
  }

  async open(command: string, title: string): Promise<void> {
    this.client.window.close();
    await this.client.command(command);
    await this.see(title);
  }

  async see(title: string): Promise<void> {
    const isShown = (): unknown => this.title?.startsWith(title) && this.client.window.current?.items[0];
    await this.client.waitUntil(isShown, `the menu "${title}"`).catch((cause: unknown) => {
      throw new Error(
        `The menu is "${this.title}" and not "${title}".\n${this.client.chat.lines.slice(-5).join("\n")}`,
        { cause },
      );
    });
  }

  /** Presses a button that leads to another title. */
  async go(name: string, title: string, click: keyof typeof CLICKS = "left"): Promise<void> {
    await this.press(name, undefined, click);
    await this.see(title);
  }

  /** A menu ignores clicks while it is busy with the last, so this clicks until it hears the button or a refusal. */
  async press(name: string, reply?: string, click: keyof typeof CLICKS = "left"): Promise<void> {
    const { bot, chat, window } = this.client;
    const from = chat.lines.length;
    let isHeard = false;
    const hear = (): void => void (isHeard = true);
    bot._client.on("sound_effect", hear);
    for (let tries = 0; !isHeard && !chat.lines.slice(from).some((line) => line.includes("Locked")); tries++) {
      if (tries === 20) throw new Error(`The button "${name}" does nothing.\n${chat.lines.slice(-5).join("\n")}`);
      window.click(await this.find(name), ...CLICKS[click]);
      for (let tick = 0; tick < 8 && !isHeard; tick++) await this.tick();
    }
    bot._client.off("sound_effect", hear);
    if (reply !== undefined) await chat.waitFor(reply, { from });
  }

  /** Presses a button that asks for a line of chat, and answers. */
  async answer(name: string, text: string, title: string): Promise<void> {
    await this.press(name, "in the chat");
    this.client.bot.chat(text);
    await this.see(title);
  }

  /** Clicks a stack of the player's own, such as `stone x3`. */
  async choose(stack: string): Promise<void> {
    const { window } = this.client;
    const find = (): string | undefined =>
      Object.entries(window.current?.items ?? {}).find(
        ([slot, item]) => Number(slot) >= MENU_SLOTS && item === stack,
      )?.[0];
    window.click(Number(await this.client.waitUntil(find, stack)));
    for (let tick = 0; tick < 3; tick++) await this.tick();
  }

  async sendGift(owner: string, stack: string, reply = "Your gift is in"): Promise<void> {
    await this.open(`/realm gift ${owner}`, "A gift for");
    await this.choose(stack);
    await this.press("Send it", reply);
    this.client.window.close();
  }

  /** The server answers a completion once a tick. */
  async tick(): Promise<void> {
    await this.client.complete("/realm h");
  }

  private async find(name: string): Promise<number> {
    await this.client.waitUntil(() => this.slotOf(name) !== undefined, `the button "${name}" in "${this.title}"`);
    return this.slotOf(name)!;
  }
}

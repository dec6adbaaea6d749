import { expect, test } from "vitest";
import type { Stage } from "./stage.ts";

const ONE_ROW = 0;
const MENU_SLOTS = 9;
const DIAMONDS = "diamond x3";
const titleOf = (privacy: string) => `Alice's realm: ${privacy}`;

/** Alice's menu, as her client has it. */
class Screen {
  constructor(private readonly stage: Stage) {}

  get window() {
    return this.stage.alice.window;
  }

  slotOf(stack: string): number | undefined {
    const found = Object.entries(this.window.current?.items ?? {}).find(([, item]) => item === stack);
    return found && Number(found[0]);
  }

  async open(privacy: string): Promise<void> {
    await this.stage.alice.command("/realm");
    await this.waitForTitle(privacy);
  }

  /** Slots change after the opening, so that a resend of the first contents would show. */
  async openHoldingDiamonds() {
    const { server, alice } = this.stage;
    await server.command("clear Alice");
    await server.command("give Alice diamond 3", "Gave ");
    await this.open("public");
    await server.command("give Alice stick 2");
    const slot = await alice.waitUntil(() => this.slotOf("stick x2") && this.slotOf(DIAMONDS), "a filled menu");
    this.window.click(slot);
    await alice.waitUntil(() => this.window.current?.cursor, "diamonds on the cursor");
    await this.stage.catchUp(alice);
    const shown = structuredClone(this.window.current)!;
    expect(shown).toMatchObject({ type: ONE_ROW, cursor: DIAMONDS });
    expect(Object.keys(shown.items).filter((index) => Number(index) < MENU_SLOTS)).not.toEqual([]);
    return { slot, shown };
  }

  async waitForTitle(privacy: string): Promise<void> {
    const { alice } = this.stage;
    await alice.waitUntil(() => this.window.current?.title === titleOf(privacy), titleOf(privacy));
    await this.stage.catchUp(alice);
  }

  async setPrivacy(privacy: string): Promise<void> {
    await this.stage.alice.command(`/realm ${privacy}`, `now ${privacy}`);
  }
}

/** Alice's realm is public before and after each of these. */
export function checkTitles(stage: Stage): void {
  const screen = new Screen(stage);

  test("R26, R27, R28: the menu's title changes while its id, its type, its current items and the cursor stay", async () => {
    const { slot, shown } = await screen.openHoldingDiamonds();
    const { window } = screen;
    const { closings } = window;
    for (const privacy of ["private", "public"]) {
      await screen.setPrivacy(privacy);
      await screen.waitForTitle(privacy);
      expect(window.current).toEqual({ ...shown, title: titleOf(privacy) });
    }

    // The server still knows the window by that number, and has the same cursor.
    window.click(slot);
    await stage.alice.waitUntil(() => screen.slotOf(DIAMONDS) && !window.current?.cursor, "the diamonds put back");
    expect(window.closings).toBe(closings);
    window.close();
  });

  test("R25, R27: a menu that is closed just before its title changes does not come back, and neither does window 0", async () => {
    const opened: number[] = [];
    const note = ({ windowId }) => opened.push(windowId);
    await screen.open("public");
    stage.alice.bot._client.on("open_window", note);
    screen.window.close();
    await screen.setPrivacy("private");
    // A newer menu's title changes after the closed one's would have.
    await screen.open("private");
    await screen.setPrivacy("public");
    await screen.waitForTitle("public");
    stage.alice.bot._client.off("open_window", note);
    const { id } = screen.window.current!;
    expect(opened).toEqual([id, id]);
    screen.window.close();
  });
}

/** With no adapter. */
export function checkReopening(stage: Stage): void {
  const screen = new Screen(stage);

  test("the menu is reopened with its new title, once the cursor is empty", async () => {
    const { slot, shown } = await screen.openHoldingDiamonds();
    await screen.setPrivacy("private");
    await stage.alice.bot.waitForTicks(10);
    expect(screen.window.current).toEqual(shown);
    screen.window.click(slot);
    await screen.waitForTitle("private");
    await screen.setPrivacy("public");
    await screen.waitForTitle("public");
    expect(screen.window.current!.id).not.toBe(shown.id);
    expect(screen.window.current).toMatchObject({ items: { ...shown.items, [slot]: DIAMONDS }, cursor: undefined });
    screen.window.close();
  });
}

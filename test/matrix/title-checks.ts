import { expect, test } from "vitest";
import { MenuUser } from "../support/menu-user.ts";
import type { Stage } from "./stage.ts";

const SIX_ROWS = 5;
const MENU_SLOTS = 54;

/** Alice's menu of rights, whose title names the selected role. */
class Screen {
  constructor(private readonly stage: Stage) {}

  get window() {
    return this.stage.alice.window;
  }

  async open(): Promise<void> {
    const user = new MenuUser(this.stage.alice);
    await user.open("/realm menu Alice", "Alice's realm");
    await user.go("Rights", "Rights");
    await this.select("Operator");
    await this.waitForTitle("Operator");
  }

  /** Slots change after the opening, so that a resend of the first contents would show. */
  async openHoldingDiamond() {
    const { server, alice } = this.stage;
    await server.command("clear Alice");
    await this.open();
    await server.command("give Alice stick 2", "Gave ");
    await server.command("carry Alice diamond", "now carries");
    await alice.waitUntil(() => this.window.current?.cursor, "a diamond on the cursor");
    await this.stage.catchUp(alice);
    const shown = structuredClone(this.window.current)!;
    expect(shown).toMatchObject({ type: SIX_ROWS, cursor: "diamond x1" });
    expect(Object.values(shown.items)).toContain("stick x2");
    expect(Object.keys(shown.items).filter((index) => Number(index) < MENU_SLOTS)).not.toEqual([]);
    return shown;
  }

  select(role: string): Promise<void> {
    return new MenuUser(this.stage.alice).press(`${role}s`);
  }

  async waitForTitle(role: string): Promise<void> {
    const { alice } = this.stage;
    await alice.waitUntil(() => this.window.current?.title.trim() === `Rights: ${role}`, `the rights of ${role}`);
    await this.stage.catchUp(alice);
  }
}

export function checkTitles(stage: Stage): void {
  const screen = new Screen(stage);

  test("R26, R27, R28: the menu's title changes while its id, its type, its current items and the cursor stay", async () => {
    const shown = await screen.openHoldingDiamond();
    const { window } = screen;
    const { closings } = window;
    // The second click also shows that the server still knows the window by that number.
    for (const role of ["Member", "Visitor"]) {
      await screen.select(role);
      await screen.waitForTitle(role);
      expect(window.current).toEqual({ ...shown, title: `Rights: ${role} ` });
    }
    expect(window.closings).toBe(closings);
    await stage.server.command("carry Alice air", "now carries");
    window.close();
  });

  test("R25, R27: a menu that is closed just before its title changes does not come back, and neither does window 0", async () => {
    const { alice } = stage;
    const opened: number[] = [];
    const note = ({ windowId }) => opened.push(windowId);
    await screen.open();
    alice.bot._client.on("open_window", note);
    screen.window.click(new MenuUser(alice).slotOf("Members")!);
    screen.window.close();
    await stage.catchUp(alice);
    await stage.catchUp(alice);
    alice.bot._client.off("open_window", note);
    expect(opened).toEqual([]);
  });
}

/** With no adapter. */
export function checkReopening(stage: Stage): void {
  const screen = new Screen(stage);

  test("the menu is reopened with its new title, once the cursor is empty", async () => {
    const shown = await screen.openHoldingDiamond();
    await screen.select("Member");
    await stage.alice.bot.waitForTicks(10);
    expect(screen.window.current).toEqual(shown);

    await stage.server.command("carry Alice air", "now carries");
    await screen.waitForTitle("Member");
    await screen.select("Visitor");
    await screen.waitForTitle("Visitor");
    expect(screen.window.current!.id).not.toBe(shown.id);
    expect(screen.window.current).toMatchObject({ items: shown.items, cursor: undefined });
    screen.window.close();
  });
}

import { expect, test } from "vitest";
import type { Stage } from "./stage.ts";

const ONE_ROW = 0;
const MENU_SLOTS = 9;

/** Alice's realm is public before and after. */
export function checkTitles(stage: Stage): void {
  test("the menu's title changes while its items and the cursor stay", async () => {
    const { server, alice } = stage;
    const { window } = alice;
    const slotOf = (stack: string) => Object.entries(window.current?.items ?? {}).find(([, item]) => item === stack);
    await server.command("clear Alice");
    await server.command("give Alice diamond 3");
    await server.command("give Alice stick 2");
    await alice.command("/realm");
    const [diamonds] = await alice.waitUntil(() => slotOf("stick x2") && slotOf("diamond x3"), "a filled menu");
    window.click(Number(diamonds));
    await alice.waitUntil(() => window.current?.cursor, "diamonds on the cursor");
    await stage.catchUp(alice);
    const [before, closings] = [structuredClone(window.current)!, window.closings];
    expect(before).toMatchObject({ type: ONE_ROW, title: "Alice's realm: public", cursor: "diamond x3" });
    expect(Object.keys(before.items).filter((slot) => Number(slot) < MENU_SLOTS)).not.toEqual([]);

    for (const state of ["private", "public"]) {
      const title = `Alice's realm: ${state}`;
      await alice.command(`/realm ${state}`);
      await alice.waitUntil(() => window.current?.title === title, title);
      await stage.catchUp(alice);
      expect(window.current).toEqual({ ...before, title });
    }

    // The server still knows the window by that number, and has the same cursor.
    window.click(Number(diamonds));
    await alice.waitUntil(() => slotOf("diamond x3") && !window.current?.cursor, "the diamonds put back");
    expect(window.closings).toBe(closings);
    window.close();
  });
}

import type { TestClient } from "../support/client.ts";

/** The texts of a chat component in order, each with the style that it inherits. */
export function spansOf(component, inherited = {}) {
  const { text = "", extra = [], ...own } = typeof component === "string" ? { text: component } : component;
  const style = { ...inherited, ...own };
  return [...(text === "" ? [] : [{ text, ...style }]), ...extra.flatMap((child) => spansOf(child, style))];
}

/** Does what the game does when the newest button of that label is clicked, and waits for the reply. */
export function click(client: TestClient, label: string, reply: string) {
  const { clickEvent } = client.components
    .flatMap((line) => spansOf(line))
    .findLast(({ text }) => text === `[${label}]`);
  if (clickEvent.action !== "run_command") throw new Error(`[${label}] does not run a command`);
  return client.command(clickEvent.value, reply);
}

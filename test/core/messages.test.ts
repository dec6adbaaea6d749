import { expect, test } from "vitest";
import { chatText, message, plainText } from "../../plugin-src/core/messages/message.ts";

test("colours reach the chat and not the console", () => {
  expect(chatText(message("create.done"))).toBe("§aYour realm is ready.");
  expect(plainText(message("create.done"))).toBe("Your realm is ready.");
});

test("what a player typed stays text", () => {
  const typed = message("template.missing", { name: "&k{presets}$&§l", presets: "flat" });
  expect(chatText(typed)).toBe("§cThe template &k{presets}$&?l does not exist. The presets are: flat.");
});

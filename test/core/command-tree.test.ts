import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../codegen/paths.ts";
import { type Command, isAdmin, permissionOf, usageOf } from "../../plugin-src/core/commands/command.ts";
import { COMMANDS } from "../../plugin-src/core/commands/tree/index.ts";
import { Configuration } from "../../plugin-src/core/config/configuration.ts";
import { type Message, message } from "../../plugin-src/core/messages/message.ts";
import { FakeSettingsFiles, readable } from "./settings-files.ts";

// After a change to the tree, `npx vitest run test/core -u` writes these files again.
const { languages } = new Configuration(new FakeSettingsFiles(), []);
const english = (text: Message) => readable(languages.word(text, "en"));

function expectPart(file: string, part: RegExp, lines: string[]) {
  const path = join(packageRoot(), file);
  const text = readFileSync(path, "utf8");
  expect(text).toMatch(part);
  return expect(text.replace(part, () => `${lines.join("\n")}\n`)).toMatchFileSnapshot(path);
}

test("plugin.yml declares the permission of every command", async () => {
  const nodes = (commands: readonly Command[]) => [...new Set(commands.map(permissionOf))];
  const declarations = nodes(COMMANDS).flatMap((node) => {
    const commands = COMMANDS.filter((command) => permissionOf(command) === node);
    return [
      `  ${node}:`,
      `    description: Use ${commands.map(({ name }) => `/realm ${name}`).join(" and ")}.`,
      `    default: ${isAdmin(commands[0]) ? "op" : "true"}`,
    ];
  });
  const wildcard = (group: string, description: string) => [
    `  charmingrealm.${group}.*:`,
    `    description: ${description}`,
    "    default: false",
    "    children:",
    ...nodes(COMMANDS).flatMap((node) => (node.startsWith(`charmingrealm.${group}.`) ? [`      ${node}: true`] : [])),
  ];
  await expectPart("plugin.yml", /^permissions:\n[^]*/m, [
    "permissions:",
    ...declarations,
    ...wildcard("command", "Use every command of players."),
    ...wildcard("admin", "Use every command of staff."),
  ]);
});

test("the docs list every command with its permission", async () => {
  const rows = COMMANDS.map((command) => {
    const cells = [
      `\`${english(usageOf(command))}\``,
      english(message(command.help)),
      `\`${permissionOf(command)}\``,
      { anyone: "yes", player: "no", realm: "with `from`" }[command.scope],
    ];
    return `| ${cells.join(" | ")} |`;
  });
  const head = ["| Command | Does | Permission | Console |", "|---|---|---|---|"];
  await expectPart("docs/commands.md", /^\| Command \| Does \| Permission .*\n(\|.*\n)+/m, [...head, ...rows]);
});

test("no command's name is another's, or the start of another's", () => {
  const names = COMMANDS.map(({ name }) => `${name} `);
  expect(names.filter((name, index) => names.some((other, at) => at !== index && other.startsWith(name)))).toEqual([]);
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../../codegen/paths.ts";
import type { Icon, MenusPorts, MenuWindow } from "../../../plugin-src/core/menus/ports.ts";
import type { Message } from "../../../plugin-src/core/messages/message.ts";
import type { FakeServer } from "../fake-server.ts";

const API_TABLE = readFileSync(join(packageRoot(), "codegen", "api", "classes.tsv"), "utf8");

/** The constants of a class of the API, in the table with that letter. `a` is 1.16.5, and `k` 1.21.11. */
export function constantsOf(type: string, table: string) {
  const lines = API_TABLE.split(`@org/bukkit/${type}\n`)[1].split("\n@")[0];
  return [...lines.matchAll(/^(\w+)\tF\t(\w+)/gm)]
    .filter(([, tables]) => tables.includes(table))
    .map((match) => match[2]);
}

const OLDEST_SOUNDS = constantsOf("Sound", "a");

export class FakeWindow implements MenuWindow {
  /** What the client was sent after the window opened. */
  readonly sent: string[] = [];
  open = true;
  canRetitle = true;
  hasItemOnCursor = false;

  constructor(
    readonly word: (title: Message) => string,
    public title = "",
    readonly icons: (Icon | undefined)[] = [],
  ) {}

  isOpen = () => this.open;
  holdsItem = () => this.hasItemOnCursor;
  retitle = (title: string) => this.canRetitle && this.sent.push(`retitle ${(this.title = title)}`) > 0;
  reopen = (title: string) => void this.sent.push(`reopen ${title}`);
  close = () => void (this.open = false);

  show(slot: number, icon: Icon | undefined) {
    this.icons[slot] = icon;
    this.sent.push(`slot ${slot}`);
  }

  /** Each slot's name and lore on one line. */
  get texts() {
    return this.icons.map((icon) => [icon?.name ?? "", ...(icon?.lore ?? [])].join(" ").replace(/§./g, "").trim());
  }

  textOf(start: string) {
    return this.texts.find((text) => text.startsWith(start));
  }
}

export class FakeMenus implements MenusPorts {
  readonly windows = new Map<string, FakeWindow>();
  readonly sounds: string[] = [];
  readonly commands: string[] = [];
  asked: readonly string[] = [];
  knownSounds = OLDEST_SOUNDS;

  constructor(private readonly server: FakeServer) {}

  soundNames = () => this.knownSounds;
  word = (playerId: string, text: Message) => this.server.read(text, this.server.locales.get(playerId));
  playSound = (_playerId: string, sound: string) => void this.sounds.push(sound);
  runAsPlayer = (playerId: string, command: string) => void this.commands.push(`${playerId}: ${command}`);
  runAsConsole = (command: string) => void this.commands.push(`console: ${command}`);
  awaitChatOf = (playerIds: readonly string[]) => void (this.asked = playerIds);

  open(playerId: string, title: string, icons: readonly (Icon | undefined)[]) {
    this.windows.get(playerId)?.close();
    const window = new FakeWindow((text) => this.word(playerId, text), title, [...icons]);
    this.windows.set(playerId, window);
    return window;
  }
}

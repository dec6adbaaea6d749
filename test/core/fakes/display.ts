import type { BorderView, DisplayPorts, MenuButton, MenuWindow } from "../../../plugin-src/core/display/ports.ts";
import type { Message } from "../../../plugin-src/core/messages/message.ts";
import type { FakeServer } from "../fake-server.ts";
import { readable } from "../settings-files.ts";

export class FakeWindow implements MenuWindow {
  /** What the client was sent after the window opened. */
  readonly sent: string[] = [];
  open = true;
  canRetitle = true;
  hasItemOnCursor = false;

  constructor(
    readonly word: (title: Message) => string,
    readonly firstTitle = "",
    readonly buttons: readonly MenuButton[] = [],
  ) {}

  isOpen = () => this.open;
  holdsItem = () => this.hasItemOnCursor;
  retitle = (title: string) => this.canRetitle && this.sent.push(`retitle ${title}`) > 0;
  reopen = (title: string) => void this.sent.push(`reopen ${title}`);
}

export class FakeDisplay implements DisplayPorts {
  /** What each player sees, by id. One who sees their world's own border has no entry. */
  readonly borders = new Map<string, BorderView | "hidden">();
  readonly windows = new Map<string, FakeWindow>();
  perPlayer = true;
  preferred: string | undefined;

  constructor(private readonly server: FakeServer) {}

  chooseAdapters = (preferred: string) => void (this.preferred = preferred);
  bordersArePerPlayer = () => this.perPlayer;
  showBorder = (playerId: string, border: BorderView) => void this.borders.set(playerId, border);
  hideBorder = (playerId: string) => void (this.perPlayer && this.borders.set(playerId, "hidden"));
  resetBorder = (playerId: string) => void this.borders.delete(playerId);
  recentTps = () => [20, 20, 20];

  async openMenu(playerId: string, title: Message, buttons: readonly MenuButton[]) {
    const word = (text: Message) => readable(this.server.realms.services.configuration.languages.word(text, undefined));
    const window = new FakeWindow(word, word(title), buttons);
    this.windows.set(playerId, window);
    return window;
  }
}

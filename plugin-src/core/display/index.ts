import type { Feature } from "../feature.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Services } from "../services.ts";
import { menuButtons, menuTitle } from "./realm-menu.ts";
import { TitleHandler } from "./TitleHandler.ts";

const TITLE_CHECK_MILLIS = 250;

/** Chooses the adapters, and opens the menu. */
export class Display implements Feature {
  constructor(private readonly services: Services) {}

  async start(): Promise<void> {
    const { configuration, ports } = this.services;
    ports.display.chooseAdapters(configuration.settings.display.adapter);
    configuration.onChange(({ display }) => ports.display.chooseAdapters(display.adapter));
  }

  /** `subject` gives the realm that the player's commands would act on now. */
  async openMenu(playerId: string, subject: () => RealmState | undefined): Promise<void> {
    const realm = subject();
    const title = menuTitle(realm);
    const window = await this.services.ports.display.openMenu(playerId, title, menuButtons(realm));
    if (window !== undefined) new TitleHandler(window, title).follow(() => menuTitle(subject()), TITLE_CHECK_MILLIS);
  }
}

import type { RealmCommand } from "../commands/realm-command.ts";
import type { Feature } from "../feature.ts";
import type { Services } from "../services.ts";

export class CharmGUIHandler implements Feature {
  constructor(private readonly services: Services) {}

  useCommand(_command: RealmCommand): void {}

  async start(): Promise<void> {}
}

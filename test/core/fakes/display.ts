import type { BorderView, DisplayPorts } from "../../../plugin-src/core/display/ports.ts";

export class FakeDisplay implements DisplayPorts {
  /** What each player sees, by id. One who sees their world's own border has no entry. */
  readonly borders = new Map<string, BorderView | "hidden">();
  perPlayer = true;
  preferred: string | undefined;

  chooseAdapters = (preferred: string) => void (this.preferred = preferred);
  bordersArePerPlayer = () => this.perPlayer;
  showBorder = (playerId: string, border: BorderView) => void this.borders.set(playerId, border);
  hideBorder = (playerId: string) => void (this.perPlayer && this.borders.set(playerId, "hidden"));
  resetBorder = (playerId: string) => void this.borders.delete(playerId);
  recentTps = () => [20, 20, 20];
}

import { type Message, message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import { SECOND } from "../messages/time-span.ts";
import type { Ports } from "../ports.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Services } from "../services.ts";

interface Growth {
  readonly from: number;
  readonly to: number;
  readonly startedAt: number;
  readonly endsAt: number;
}

/** Keeps each player in a realm seeing its border, or none if they have hidden it. */
export class Viewers {
  private readonly ports: Ports;
  private readonly inRealms = new Set<string>();
  /** Whether each player hides the border, from their first visit to a realm until they log out. */
  private readonly hiding = new Map<string, boolean>();
  private readonly growths = new Map<string, Growth>();
  private mainWorldBorder = "";

  constructor(private readonly services: Services) {
    this.ports = services.ports;
  }

  /** The players who are in realms. */
  get playerIds(): string[] {
    return [...this.inRealms];
  }

  start(): void {
    for (const realmId of this.ports.worlds.loadedRealmIds()) {
      this.ports.border.clearWorldBorder(realmId);
      this.refreshRealm(realmId);
    }
  }

  /** Call it whenever the server has sent the player a border of its own. */
  refresh(playerId: string): void {
    const { display, players } = this.ports;
    const realm = this.services.cache.peek(players.currentRealmId(playerId));
    if (realm === undefined) {
      if (this.inRealms.delete(playerId)) display.resetBorder(playerId);
      return;
    }
    this.inRealms.add(playerId);
    const hides = this.hiding.get(playerId);
    if (hides === undefined) void this.learnChoice(playerId);
    else if (hides && display.bordersArePerPlayer()) display.hideBorder(playerId);
    else this.show(playerId, realm);
  }

  /** A larger border grows from where it is seen to be, and a smaller one is there at once. */
  showChange(realm: RealmState, formerSize: number): void {
    const size = this.services.border.sizeOf(realm);
    if (size !== formerSize) {
      const now = Date.now();
      const from = sizeDuring(this.growths.get(realm.id), now) ?? formerSize;
      const endsAt = now + this.services.configuration.settings.border.growthTime;
      if (size > from) this.growths.set(realm.id, { from, to: size, startedAt: now, endsAt });
      else this.growths.delete(realm.id);
    }
    this.refreshRealm(realm.id);
  }

  /**
   * No event tells of a change to a world's own border, which replaces ours on the clients that it is sent to. Arclight
   * sends the main world's to everyone, and may give it to other worlds.
   */
  async undoInterference(): Promise<void> {
    const { border, display, players } = this.ports;
    const mainWorldBorder = border.mainWorldBorder();
    const hasMainChanged = mainWorldBorder !== this.mainWorldBorder;
    this.mainWorldBorder = mainWorldBorder;
    const checked = new Set<string>();
    for (const playerId of this.playerIds) {
      await this.services.budget.turn();
      const realmId = players.currentRealmId(playerId);
      if (realmId === undefined || checked.has(realmId)) continue;
      checked.add(realmId);
      const isDisturbed = display.bordersArePerPlayer() && !border.isWorldBorderClear(realmId);
      if (isDisturbed) border.clearWorldBorder(realmId);
      if (isDisturbed || hasMainChanged) this.refreshRealm(realmId);
    }
  }

  async setHidden(playerId: string, hides: boolean): Promise<Message> {
    if (hides && !this.ports.display.bordersArePerPlayer()) throw new Refusal(message("border.cannot-hide"));
    await this.ports.border.store.setHidesBorder(playerId, hides);
    this.remember(playerId, hides);
    return message(hides ? "border.hidden" : "border.shown");
  }

  forgetPlayer(playerId: string): void {
    this.inRealms.delete(playerId);
    this.hiding.delete(playerId);
  }

  forgetRealm(realmId: string): void {
    this.growths.delete(realmId);
  }

  private refreshRealm(realmId: string): void {
    for (const playerId of this.ports.players.inRealm(realmId)) this.refresh(playerId);
  }

  private show(playerId: string, realm: RealmState): void {
    const { centreX, centreZ, size } = this.services.border.boundsOf(realm);
    const { warningDistance, warningTime } = this.services.configuration.settings.border;
    const now = Date.now();
    const growth = this.growths.get(realm.id);
    const from = sizeDuring(growth, now);
    this.ports.display.showBorder(playerId, {
      centreX,
      centreZ,
      size,
      growth: growth === undefined || from === undefined ? undefined : { from, millis: growth.endsAt - now },
      warningDistance,
      warningSeconds: Math.round(warningTime / SECOND),
    });
  }

  private async learnChoice(playerId: string): Promise<void> {
    let hides = false;
    try {
      hides = await this.ports.border.store.hidesBorder(playerId);
    } catch (error) {
      this.ports.log.error(`Could not read whether ${playerId} hides the border`, error);
    }
    if (!this.hiding.has(playerId)) this.remember(playerId, hides);
  }

  private remember(playerId: string, hides: boolean): void {
    if (!this.ports.players.isOnline(playerId)) return;
    this.hiding.set(playerId, hides);
    this.refresh(playerId);
  }
}

/** `undefined` unless the border is still moving. */
function sizeDuring(growth: Growth | undefined, now: number): number | undefined {
  if (growth === undefined || now >= growth.endsAt || now < growth.startedAt) return undefined;
  const { from, to, startedAt, endsAt } = growth;
  return from + ((to - from) * (now - startedAt)) / (endsAt - startedAt);
}

import { MINUTE, timeSpan } from "../../messages/time-span.ts";
import { dayValues, type VisitHistory } from "../../social/VisitStatistic.ts";
import { CharmGUIBase } from "../CharmGUIBase.ts";
import { type Entry, playerEntry } from "../entry.ts";

/** As many days, and as many recent visitors, as the layout has room for. */
export class RealmGUIStatistics extends CharmGUIBase {
  private history: VisitHistory = { days: [], visitors: [] };

  override list(): readonly Entry[] {
    const days = this.history.days.toReversed();
    return days.map((day): Entry => ({
      amount: day.visits,
      values: dayValues(day),
      conditions: { on: day.visits + day.flowers > 0 },
    }));
  }

  override players(): readonly Entry[] {
    return this.history.visitors.map(({ id, name, visits, lastVisitAt }) => {
      const entry = playerEntry(this.services, this.realm!, { id, name });
      // In whole minutes, or the head would be sent again every second.
      const time = timeSpan(Math.max(2, Math.ceil((Date.now() - lastVisitAt) / MINUTE)) * MINUTE);
      return { ...entry, values: { ...entry.values, visits: `${visits}`, time } };
    });
  }

  protected override async load(): Promise<void> {
    const { visits } = this.services.social;
    this.history = await visits.historyOf(this.realm!.id, this.roomFor("LIST"), this.roomFor("MANAGE_MEMBER"));
  }
}

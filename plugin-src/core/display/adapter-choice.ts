import type { Log } from "../ports.ts";
import { candidatesFor, type ServerIdentity } from "./servers.ts";

export type Ability = "borders" | "titles" | "TPS";

export interface Probed {
  /** False if the adapter does not offer that here. Throws if it does, and it does not work. */
  probe(ability: Ability): boolean;
}

export interface AdapterSource<Adapter> {
  identify(): ServerIdentity;
  load(name: string): Adapter;
  /** Whether an error means that the code does not fit this server, so that every call would fail. */
  isMisfit(error: unknown): boolean;
}

interface Choice<Adapter> {
  readonly name: string;
  readonly adapter: Adapter;
  failuresInARow: number;
}

const ABILITIES: readonly Ability[] = ["borders", "titles", "TPS"];
/** One player with a broken connection, such as another plugin's bot, must not cost everyone their adapter. */
const PATIENCE = 3;

/** Has the first adapter that works for each ability, and moves on to the next if it fails in use. */
export class AdapterChoice<Adapter extends Probed> {
  private readonly loaded = new Map<string, Adapter>();
  private readonly chosen = new Map<Ability, Choice<Adapter>>();
  /** Why each adapter failed its probe. */
  private readonly faults = new Map<string, string>();
  private candidates: readonly string[] = [];
  private preferred: string | undefined;

  constructor(
    private readonly source: AdapterSource<Adapter>,
    private readonly log: Log,
  ) {}

  choose(preferred: string): void {
    if (preferred === this.preferred) return;
    this.preferred = preferred;
    const server = this.source.identify();
    this.candidates = candidatesFor(server, preferred);
    this.faults.clear();
    for (const ability of ABILITIES) this.chooseFrom(0, ability);

    const choices = this.summary;
    const faults = [...this.faults].map(([name, fault]) => `${name} does not work here (${fault}).`);
    const isUnmet = preferred !== "auto" && !ABILITIES.some((ability) => this.nameFor(ability) === preferred);
    if (isUnmet) this.log.warn([choices, `display.adapter asks for ${preferred} in vain.`, ...faults].join(" "));
    else this.log.info([choices, ...faults].join(" "));
  }

  get summary(): string {
    const { name, version } = this.source.identify();
    const [borders, titles, tps] = ABILITIES.map((ability) => this.nameFor(ability));
    return `Running on ${name} ${version}. Borders: ${borders}; titles: ${titles}; TPS: ${tps}.`;
  }

  has(ability: Ability): boolean {
    return this.chosen.has(ability);
  }

  /** Gives what `act` does, or `undefined` if no adapter could do it. */
  use<T>(ability: Ability, act: (adapter: Adapter) => T): T | undefined {
    const choice = this.chosen.get(ability);
    if (choice === undefined) return undefined;
    try {
      const result = act(choice.adapter);
      choice.failuresInARow = 0;
      return result;
    } catch (error) {
      choice.failuresInARow++;
      if (choice.failuresInARow < PATIENCE && !this.source.isMisfit(error)) {
        this.log.warn(`The adapter ${choice.name} failed at ${ability}: ${String(error)}`);
        return undefined;
      }
      this.chooseFrom(this.candidates.indexOf(choice.name) + 1, ability);
      this.log.error(`The adapter ${choice.name} failed at ${ability}. Now using: ${this.nameFor(ability)}`, error);
      return this.use(ability, act);
    }
  }

  private nameFor(ability: Ability): string {
    return this.chosen.get(ability)?.name ?? "none";
  }

  private chooseFrom(start: number, ability: Ability): void {
    this.chosen.delete(ability);
    for (const name of this.candidates.slice(start)) {
      try {
        const adapter = this.loaded.get(name) ?? this.source.load(name);
        this.loaded.set(name, adapter);
        if (!adapter.probe(ability)) continue;
        this.chosen.set(ability, { name, adapter, failuresInARow: 0 });
        return;
      } catch (error) {
        if (!this.faults.has(name)) this.faults.set(name, String(error).split("\n")[0]);
      }
    }
  }
}

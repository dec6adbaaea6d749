// One feature of an application, which the benchmark of compile time copies under other names.
import { Service, type Entity, type Outcome, type Plugin } from "./framework.ts";

export enum Tier {
  Basic = "basic",
  Gold = "gold",
}

export interface Account extends Entity {
  readonly owner: string;
  readonly tier: Tier;
  balance: number;
  labels?: string[];
}

type Command =
  | { readonly action: "open"; readonly owner: string }
  | { readonly action: "deposit"; readonly id: number; readonly amount: number }
  | { readonly action: "close"; readonly id: number; readonly reason?: string };

class OverdrawnError extends Error {
  constructor(readonly missing: number) {
    super(`Short of ${missing.toFixed(2)}`);
  }
}

export class Ledger extends Service<Account> implements Plugin {
  readonly title = "Ledger";
  private readonly totals: Record<string, number> = {};

  describe(): string {
    return Object.entries(this.totals)
      .sort(([a], [b]) => a.localeCompare(b))
      .map(([owner, total]) => `${owner.padEnd(12)} ${total}`)
      .join("\n");
  }

  async execute(command: Command): Promise<Outcome<Account>> {
    try {
      switch (command.action) {
        case "open":
          return {
            ok: true,
            value: await this.save({ id: this.count, owner: command.owner, tier: Tier.Basic, balance: 0 }),
          };
        case "deposit":
          return { ok: true, value: await this.deposit(command.id, command.amount) };
        case "close":
          return { ok: false, problem: command.reason?.replace(/\s+/g, " ") ?? "closed" };
      }
    } catch (error) {
      if (error instanceof OverdrawnError) return { ok: false, problem: error.message };
      throw error;
    }
  }

  *wealthy(least = 100): Generator<[string, number]> {
    for (const { owner, balance, labels = [] } of this.all()) {
      if (balance >= least && !labels.includes("hidden")) yield [owner, balance];
    }
  }

  private async deposit(id: number, amount: number): Promise<Account> {
    const account = await this.load(id);
    const balance = account.balance + amount;
    if (balance < 0) throw new OverdrawnError(-balance);
    this.totals[account.owner] = (this.totals[account.owner] ?? 0) + amount;
    return this.save({ ...account, balance, tier: balance > 1000 ? Tier.Gold : account.tier });
  }
}

export async function start(plugins: Plugin[]): Promise<void> {
  const ledger = new Ledger();
  plugins.push(ledger);
  await ledger.execute({ action: "open", owner: "Ada" });
  const outcomes = await Promise.all([150, -900].map((amount) => ledger.execute({ action: "deposit", id: 0, amount })));
  for (const outcome of outcomes) console.log(outcome.ok ? outcome.value.balance : outcome.problem);
  console.log(new Map(ledger.wealthy()), ledger.describe());
}

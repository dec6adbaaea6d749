import { UUID } from "java:java.util";
import { Economy as VaultEconomy, EconomyResponse } from "java:net.milkbowl.vault.economy";
import { OfflinePlayer, Server } from "java:org.bukkit";
import { hasClass } from "java:realmc";
import type { Economy, EconomyReply } from "../../core/payments/ports.ts";
import type { Log } from "../../core/ports.ts";

/** Looked up at each use, since an economy may register late or be replaced. */
export function findEconomy(server: Server, log: Log): Economy | undefined {
  if (!hasClass(VaultEconomy)) return undefined;
  const provider = server.getServicesManager().load(VaultEconomy);
  return provider === null || !provider.isEnabled() ? undefined : new Vault(server, provider, log);
}

class Vault implements Economy {
  constructor(
    private readonly server: Server,
    private readonly provider: VaultEconomy,
    private readonly log: Log,
  ) {}

  balanceOf(playerId: string): number {
    return this.provider.getBalance(this.accountOf(playerId));
  }

  format(money: number): string {
    return this.provider.format(money).replace(/§./g, "");
  }

  withdraw(playerId: string, money: number): EconomyReply {
    return this.replyTo(() => this.provider.withdrawPlayer(this.accountOf(playerId), money));
  }

  deposit(playerId: string, money: number): EconomyReply {
    return this.replyTo(() => this.provider.depositPlayer(this.accountOf(playerId), money));
  }

  private accountOf(playerId: string): OfflinePlayer {
    return this.server.getOfflinePlayer(UUID.fromString(playerId));
  }

  private replyTo(call: () => EconomyResponse | null): EconomyReply {
    try {
      const response = call();
      if (response === null) return { result: "unknown", reason: "null" };
      if (response.transactionSuccess()) return { result: "done", reason: "" };
      const reason: string | null = response.errorMessage;
      return { result: "refused", reason: (reason || `${response.type}`).replace(/§./g, "") };
    } catch (error) {
      this.log.error("The economy failed", error);
      return { result: "unknown", reason: String(error) };
    }
  }
}

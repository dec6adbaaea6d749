package net.milkbowl.vault.economy;

import org.bukkit.OfflinePlayer;

/** The members of Vault's interface that the plugin may call. Any other fails to link. */
public interface Economy {
    boolean isEnabled();

    String format(double amount);

    double getBalance(OfflinePlayer player);

    EconomyResponse withdrawPlayer(OfflinePlayer player, double amount);

    EconomyResponse depositPlayer(OfflinePlayer player, double amount);
}

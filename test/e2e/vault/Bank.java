package bank;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import net.milkbowl.vault.economy.Economy;
import net.milkbowl.vault.economy.EconomyResponse;
import org.bukkit.OfflinePlayer;
import org.bukkit.command.Command;
import org.bukkit.command.CommandSender;
import org.bukkit.plugin.ServicePriority;
import org.bukkit.plugin.java.JavaPlugin;

/**
 * Stands in for Vault and an economy. Each account is a file, and opens with 1000. `bank mode <mode>` sets how calls
 * end, and `bank sql <statement>` runs on the plugin's database, to plant a fault there.
 */
public final class Bank extends JavaPlugin {
    private String mode = "accept";

    @Override
    public void onEnable() {
        getDataFolder().mkdirs();
        getServer().getServicesManager().register(Economy.class, new Accounts(), this, ServicePriority.Normal);
    }

    @Override
    public boolean onCommand(CommandSender sender, Command command, String label, String[] args) {
        if (args[0].equals("mode")) {
            mode = args[1];
        } else {
            try (Connection database = DriverManager.getConnection("jdbc:sqlite:plugins/CharmingRealm/realms.db")) {
                database.createStatement().execute(String.join(" ", Arrays.copyOfRange(args, 1, args.length)));
            } catch (SQLException e) {
                throw new IllegalStateException(e);
            }
        }
        sender.sendMessage("The bank is ready");
        return true;
    }

    private final class Accounts implements Economy {
        @Override
        public boolean isEnabled() {
            return true;
        }

        @Override
        public String format(double amount) {
            return String.format(Locale.ROOT, "\u00a76$%.2f", amount);
        }

        @Override
        public double getBalance(OfflinePlayer player) {
            try {
                return Files.exists(fileOf(player)) ? Double.parseDouble(Files.readAllLines(fileOf(player)).get(0))
                    : 1000;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public EconomyResponse withdrawPlayer(OfflinePlayer player, double amount) {
            return change(player, -amount);
        }

        @Override
        public EconomyResponse depositPlayer(OfflinePlayer player, double amount) {
            return change(player, amount);
        }

        private EconomyResponse change(OfflinePlayer player, double amount) {
            if (mode.equals("refuse")) {
                return new EconomyResponse(0, getBalance(player), EconomyResponse.ResponseType.FAILURE, null);
            }
            double balance = getBalance(player) + amount;
            try {
                Files.write(fileOf(player), Double.toString(balance).getBytes(StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            getLogger().info("Moved " + amount);
            while (mode.equals("hang")) {
                LockSupport.park();
            }
            if (mode.equals("throw")) {
                throw new IllegalStateException("The bank has lost its connection");
            }
            return mode.equals("null") ? null
                : new EconomyResponse(Math.abs(amount), balance, EconomyResponse.ResponseType.SUCCESS, null);
        }

        private Path fileOf(OfflinePlayer player) {
            return getDataFolder().toPath().resolve(player.getUniqueId().toString());
        }
    }
}

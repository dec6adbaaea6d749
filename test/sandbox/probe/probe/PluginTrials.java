package probe;

import java.sql.Connection;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bukkit.Bukkit;
import org.bukkit.event.Cancellable;
import org.bukkit.event.Event;
import org.bukkit.event.EventHandler;
import org.bukkit.event.EventPriority;
import org.bukkit.event.HandlerList;
import org.bukkit.event.Listener;
import org.bukkit.plugin.Plugin;
import org.bukkit.scheduler.BukkitScheduler;
import org.bukkit.scheduler.BukkitTask;

/** Events, the scheduler and the class path. */
final class PluginTrials {
    private final Plugin plugin;

    PluginTrials(Plugin plugin) {
        this.plugin = plugin;
    }

    void addTo(Map<String, Probe.Trial> trials) {
        trials.put("priorities", args -> signal(new Ranked(), false));
        trials.put("asyncEvent", args -> signal(new Ranked(), true));
        trials.put("missing", args -> signal(new NamesAMissingClass(), false));
        trials.put("tasks", args -> schedule());
        trials.put("unmodelled", args -> Bukkit.getScoreboardManager());
        trials.put("class", args -> Class.forName(args[0]).getSimpleName());
        trials.put("sqlite", args -> {
            try (Connection connection = DriverManager.getConnection("jdbc:sqlite::memory:")) {
                return connection.getMetaData().getDriverVersion();
            }
        });
    }

    private List<String> signal(Listener listener, boolean isAsync) {
        Bukkit.getPluginManager().registerEvents(listener, plugin);
        try {
            Signal signal = new Signal(isAsync);
            Bukkit.getPluginManager().callEvent(signal);
            return signal.heard;
        } finally {
            HandlerList.unregisterAll(listener);
        }
    }

    private String schedule() {
        BukkitScheduler scheduler = Bukkit.getScheduler();
        List<String> ran = new ArrayList<>();
        scheduler.runTaskLater(plugin, () -> ran.add("later"), 3);
        scheduler.runTask(plugin, () -> ran.add("cancelled")).cancel();
        scheduler.runTask(plugin, () -> ran.add("soon"));
        BukkitTask timer = scheduler.runTaskTimer(plugin, () -> ran.add("timer"), 2, 2);
        scheduler.runTaskLater(plugin, timer::cancel, 5);
        scheduler.runTaskLaterAsynchronously(plugin,
            () -> plugin.getLogger().info("tasks ran " + ran + " primary=" + Bukkit.isPrimaryThread()), 9);
        return ran.toString();
    }

    public static final class Signal extends Event implements Cancellable {
        private static final HandlerList HANDLERS = new HandlerList();
        private final List<String> heard = new ArrayList<>();
        private boolean isCancelled;

        Signal(boolean isAsync) {
            super(isAsync);
        }

        public static HandlerList getHandlerList() {
            return HANDLERS;
        }

        @Override
        public HandlerList getHandlers() {
            return HANDLERS;
        }

        @Override
        public boolean isCancelled() {
            return isCancelled;
        }

        @Override
        public void setCancelled(boolean value) {
            isCancelled = value;
        }
    }

    private static final class Ranked implements Listener {
        @EventHandler(priority = EventPriority.MONITOR)
        void monitor(Signal signal) {
            signal.heard.add("monitor");
        }

        @EventHandler(priority = EventPriority.HIGH, ignoreCancelled = true)
        void high(Signal signal) {
            signal.heard.add("high");
        }

        @EventHandler
        void normal(Signal signal) {
            signal.heard.add("normal");
            signal.setCancelled(true);
        }

        @EventHandler(priority = EventPriority.LOWEST, ignoreCancelled = true)
        void lowest(Signal signal) {
            signal.heard.add("lowest");
            throw new IllegalStateException("a faulty handler");
        }
    }

    /** Left out of the jar. */
    static final class Absent {
    }

    private static final class NamesAMissingClass implements Listener {
        @EventHandler
        void on(Signal signal) {
            signal.heard.add("heard");
        }

        void notAHandler(Absent absent) {
        }
    }
}

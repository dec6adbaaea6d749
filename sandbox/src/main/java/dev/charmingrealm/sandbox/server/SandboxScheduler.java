package dev.charmingrealm.sandbox.server;

import java.util.Comparator;
import java.util.TreeSet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import java.util.logging.Level;
import org.bukkit.plugin.IllegalPluginAccessException;
import org.bukkit.plugin.Plugin;
import org.bukkit.scheduler.BukkitTask;

/** Models BukkitScheduler. Asynchronous tasks too are started by the tick, so none starts once ticking has ended. */
final class SandboxScheduler {
    private static final long ONCE = -1;

    private final ExecutorService pool = Executors.newCachedThreadPool(MainThread.daemons("Craft Scheduler Thread - "));
    private final TreeSet<Task> pending = new TreeSet<>(
        Comparator.<Task>comparingLong(task -> task.due).thenComparingInt(Task::getTaskId));
    private int lastId;
    private long now;

    public BukkitTask runTask(Plugin plugin, Runnable body) {
        return schedule(plugin, body, true, 0, ONCE);
    }

    public BukkitTask runTaskLater(Plugin plugin, Runnable body, long delay) {
        return schedule(plugin, body, true, delay, ONCE);
    }

    public BukkitTask runTaskTimer(Plugin plugin, Runnable body, long delay, long period) {
        return schedule(plugin, body, true, delay, period);
    }

    public BukkitTask runTaskAsynchronously(Plugin plugin, Runnable body) {
        return schedule(plugin, body, false, 0, ONCE);
    }

    public BukkitTask runTaskLaterAsynchronously(Plugin plugin, Runnable body, long delay) {
        return schedule(plugin, body, false, delay, ONCE);
    }

    public BukkitTask runTaskTimerAsynchronously(Plugin plugin, Runnable body, long delay, long period) {
        return schedule(plugin, body, false, delay, period);
    }

    public void cancelTask(int id) {
        cancelIf(task -> task.id == id);
    }

    public void cancelTasks(Plugin plugin) {
        cancelIf(task -> task.plugin.equals(plugin));
    }

    /** A task that another schedules without delay runs in the same tick, as on Spigot. */
    void tick(long tick) {
        Timings.nextTick();
        for (Task task = takeDue(tick); task != null; task = takeDue(tick)) {
            if (task.isSync) {
                Timings.run(Timings.Part.PLUGINS, task::run);
            } else {
                pool.execute(task::run);
            }
        }
    }

    private synchronized Task takeDue(long tick) {
        now = tick;
        if (pending.isEmpty() || pending.first().due > tick) {
            return null;
        }
        Task task = pending.pollFirst();
        if (task.period >= 0) {
            task.due = tick + Math.max(1, task.period);
            pending.add(task);
        }
        return task;
    }

    private synchronized BukkitTask schedule(Plugin plugin, Runnable body, boolean isSync, long delay, long period) {
        if (plugin == null || body == null) {
            throw new IllegalArgumentException("Plugin and task cannot be null");
        }
        if (!plugin.isEnabled()) {
            throw new IllegalPluginAccessException("Plugin attempted to register task while disabled");
        }
        Task task = new Task(plugin, body, isSync, period);
        task.due = now + Math.max(0, delay);
        pending.add(task);
        return Proxies.of(BukkitTask.class, task);
    }

    private synchronized void cancelIf(Predicate<Task> isDoomed) {
        pending.stream().filter(isDoomed).forEach(task -> task.isCancelled = true);
        pending.removeIf(isDoomed);
    }

    private final class Task {
        private final int id = ++lastId;
        private final Plugin plugin;
        private final Runnable body;
        private final boolean isSync;
        private final long period;
        private long due;
        private volatile boolean isCancelled;

        Task(Plugin plugin, Runnable body, boolean isSync, long period) {
            this.plugin = plugin;
            this.body = body;
            this.isSync = isSync;
            this.period = period;
        }

        public int getTaskId() {
            return id;
        }

        public Plugin getOwner() {
            return plugin;
        }

        public boolean isSync() {
            return isSync;
        }

        public boolean isCancelled() {
            return isCancelled;
        }

        public void cancel() {
            cancelTask(id);
        }

        void run() {
            try {
                body.run();
            } catch (Throwable e) {
                plugin.getLogger().log(Level.WARNING, "Task #" + id + " for " + plugin + " generated an exception", e);
            }
        }
    }
}

package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.boot.BorderPacket;
import dev.charmingrealm.sandbox.boot.BorderPacket.Kind;
import dev.charmingrealm.sandbox.boot.BorderState;
import dev.charmingrealm.sandbox.boot.Session;
import dev.charmingrealm.sandbox.server.Proxies;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.bukkit.Location;
import org.bukkit.World;
import org.bukkit.WorldBorder;

/** Models the WorldBorder of no world. It is never scaled for the Nether, and its changes go to whoever has it. */
public final class VirtualBorder {
    private static final double MAX_SIZE = 2.0 * BorderState.LIMIT;

    private final WorldBorder api = Proxies.of(WorldBorder.class, this);
    private final BorderState state = new BorderState();
    private final List<Session> viewers = new CopyOnWriteArrayList<>();

    public WorldBorder api() {
        return api;
    }

    public World getWorld() {
        return null;
    }

    public double getMaxSize() {
        return MAX_SIZE;
    }

    public double getSize() {
        return state.size();
    }

    public void setSize(double size) {
        setSize(size, 0);
    }

    public void setSize(double size, long seconds) {
        setSize(Math.max(1, Math.min(size, MAX_SIZE)), TimeUnit.SECONDS, Math.max(0, seconds));
    }

    public void setSize(double size, TimeUnit unit, long time) {
        check(time >= 0, "time cannot be lower than 0");
        check(size >= 1 && size <= MAX_SIZE, "newSize must be between 1.0D and " + MAX_SIZE);
        state.resize(state.size(), size, unit.toMillis(time));
        send(time > 0 ? Kind.LERP_SIZE : Kind.SET_SIZE);
    }

    public Location getCenter() {
        return new Location(null, state.x, 0, state.z);
    }

    public void setCenter(Location centre) {
        setCenter(centre.getX(), centre.getZ());
    }

    public void setCenter(double x, double z) {
        check(Math.max(Math.abs(x), Math.abs(z)) <= BorderState.LIMIT,
            "coordinate cannot be outside +- " + BorderState.LIMIT);
        state.x = x;
        state.z = z;
        send(Kind.SET_CENTER);
    }

    public void setWarningDistance(int blocks) {
        state.warningBlocks = blocks;
        send(Kind.SET_WARNING_BLOCKS);
    }

    public void setWarningTime(int seconds) {
        state.warningSeconds = seconds;
        send(Kind.SET_WARNING_TIME);
    }

    public void setDamageAmount(double amount) {
        state.damageAmount = amount;
    }

    public void setDamageBuffer(double blocks) {
        state.damageBuffer = blocks;
    }

    void showTo(Session viewer) {
        viewers.add(viewer);
        List.of(Kind.SET_SIZE, Kind.LERP_SIZE, Kind.SET_CENTER, Kind.SET_WARNING_TIME, Kind.SET_WARNING_BLOCKS)
            .forEach(kind -> viewer.write(state.packet(kind, 1)));
    }

    void forget(Session viewer) {
        viewers.remove(viewer);
    }

    private void send(Kind kind) {
        BorderPacket packet = state.packet(kind, 1);
        viewers.forEach(viewer -> viewer.write(packet));
    }

    private static void check(boolean holds, String complaint) {
        if (!holds) {
            throw new IllegalArgumentException(complaint);
        }
    }
}

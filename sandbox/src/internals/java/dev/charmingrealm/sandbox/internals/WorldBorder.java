package dev.charmingrealm.sandbox.internals;

import dev.charmingrealm.sandbox.boot.BorderPacket;
import dev.charmingrealm.sandbox.boot.BorderState;
import org.bukkit.Bukkit;

public class WorldBorder {
    /** A WorldServer everywhere but on Arclight. */
    public World world;
    private final BorderState state = new BorderState();

    public void moveCentre(double x, double z) {
        state.x = x;
        state.z = z;
    }

    public void resize(double size) {
        state.resize(size, size, 0);
    }

    public void resizeSlowly(double from, double to, long millis) {
        state.resize(from, to, millis);
    }

    public void warnWithinBlocks(int blocks) {
        state.warningBlocks = blocks;
    }

    public void warnWithinSeconds(int seconds) {
        state.warningSeconds = seconds;
    }

    public void hurtBy(double amount) {
        state.damageAmount = amount;
    }

    public void hurtBeyond(double blocks) {
        state.damageBuffer = blocks;
    }

    /** Without a world this throws, except on Arclight. */
    public BorderPacket describe() {
        double scale = world == null && Bukkit.getName().equals("Arclight") ? 1 : world.coordinateScale();
        return state.packet(BorderPacket.Kind.INITIALIZE, scale);
    }
}

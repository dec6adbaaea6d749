package dev.charmingrealm.sandbox.world;

import net.minestom.server.instance.Instance;
import org.bukkit.Location;
import org.bukkit.World;

/** Models WorldBorder. It is kept in level.dat, and sent only to the players of its own world. */
final class SandboxBorder {
    private static final double MAX_SIZE = 59_999_968;

    private final World world;
    private final LevelData level;
    private final Instance instance;

    SandboxBorder(World world, LevelData level, Instance instance) {
        this.world = world;
        this.level = level;
        this.instance = instance;
        send();
    }

    public double getSize() {
        return level.number("BorderSize", MAX_SIZE);
    }

    public void setSize(double size) {
        level.setNumber("BorderSize", Math.max(1, Math.min(size, MAX_SIZE)));
        level.setNumber("BorderSizeLerpTarget", getSize());
        send();
    }

    public Location getCenter() {
        return new Location(world, level.number("BorderCenterX", 0), 0, level.number("BorderCenterZ", 0));
    }

    public void setCenter(double x, double z) {
        level.setNumber("BorderCenterX", x);
        level.setNumber("BorderCenterZ", z);
        send();
    }

    /** True for a block of which any part is inside. */
    public boolean isInside(Location location) {
        Location centre = getCenter();
        double reach = getSize() / 2 + 0.5;
        return location.getWorld() == world && Math.abs(location.getBlockX() + 0.5 - centre.getX()) < reach
            && Math.abs(location.getBlockZ() + 0.5 - centre.getZ()) < reach;
    }

    private void send() {
        instance.getWorldBorder().setCenter((float) getCenter().getX(), (float) getCenter().getZ());
        instance.getWorldBorder().setDiameter(getSize());
    }
}

package dev.charmingrealm.sandbox.world;

import java.util.concurrent.TimeUnit;
import net.minestom.server.instance.Instance;
import org.bukkit.Location;
import org.bukkit.World;

/** Models WorldBorder. It is kept in level.dat, and sent only to the players of its own world. */
final class SandboxBorder {
    private static final double MAX_SIZE = 59_999_968;
    private static final double DAMAGE = 0.2;
    private static final double BUFFER = 5;
    private static final int WARNING_BLOCKS = 5;
    private static final int WARNING_SECONDS = 15;

    private final World world;
    private final LevelData level;
    private final Instance instance;
    private double movesFrom;
    private long movesFor;
    private long movesUntil;

    SandboxBorder(World world, LevelData level, Instance instance) {
        this.world = world;
        this.level = level;
        this.instance = instance;
        sendCentre();
        instance.getWorldBorder().setDiameter(getSize());
        instance.getWorldBorder().setWarningBlocks(getWarningDistance());
        instance.getWorldBorder().setWarningTime(getWarningTime());
    }

    public void reset() {
        setCenter(0, 0);
        setSize(MAX_SIZE);
        setDamageAmount(DAMAGE);
        setDamageBuffer(BUFFER);
        setWarningDistance(WARNING_BLOCKS);
        setWarningTime(WARNING_SECONDS);
    }

    public double getSize() {
        double target = level.number("BorderSize", MAX_SIZE);
        long left = movesUntil - System.currentTimeMillis();
        return left <= 0 ? target : target - (target - movesFrom) * left / movesFor;
    }

    public void setSize(double size) {
        setSize(size, 0);
    }

    public void setSize(double size, long seconds) {
        setSize(size, TimeUnit.SECONDS, seconds);
    }

    /** A border that is saved while it moves is saved as having arrived. */
    public void setSize(double size, TimeUnit unit, long time) {
        double target = Math.max(1, Math.min(size, MAX_SIZE));
        movesFrom = getSize();
        movesFor = unit.toMillis(Math.max(0, time));
        movesUntil = System.currentTimeMillis() + movesFor;
        level.setNumber("BorderSize", target);
        level.setNumber("BorderSizeLerpTarget", target);
        if (movesFor == 0) {
            instance.getWorldBorder().setDiameter(target);
        } else {
            instance.getWorldBorder().setDiameter(target, movesFor);
        }
    }

    /** It is stored, but hurts nobody. */
    public double getDamageAmount() {
        return level.number("BorderDamagePerBlock", DAMAGE);
    }

    public void setDamageAmount(double damage) {
        level.setNumber("BorderDamagePerBlock", damage);
    }

    public double getDamageBuffer() {
        return level.number("BorderSafeZone", BUFFER);
    }

    public void setDamageBuffer(double blocks) {
        level.setNumber("BorderSafeZone", blocks);
    }

    public int getWarningDistance() {
        return (int) level.number("BorderWarningBlocks", WARNING_BLOCKS);
    }

    public void setWarningDistance(int blocks) {
        level.setNumber("BorderWarningBlocks", blocks);
        instance.getWorldBorder().setWarningBlocks(blocks);
    }

    public int getWarningTime() {
        return (int) level.number("BorderWarningTime", WARNING_SECONDS);
    }

    public void setWarningTime(int seconds) {
        level.setNumber("BorderWarningTime", seconds);
        instance.getWorldBorder().setWarningTime(seconds);
    }

    public Location getCenter() {
        return new Location(world, level.number("BorderCenterX", 0), 0, level.number("BorderCenterZ", 0));
    }

    public void setCenter(double x, double z) {
        level.setNumber("BorderCenterX", x);
        level.setNumber("BorderCenterZ", z);
        sendCentre();
    }

    /** True for a block of which any part is inside. */
    public boolean isInside(Location location) {
        Location centre = getCenter();
        double reach = getSize() / 2 + 0.5;
        return location.getWorld() == world && Math.abs(location.getBlockX() + 0.5 - centre.getX()) < reach
            && Math.abs(location.getBlockZ() + 0.5 - centre.getZ()) < reach;
    }

    /** CraftBukkit scales it, since the client divides it by the dimension's scale. */
    private void sendCentre() {
        double scale = instance.getDimensionType().getCoordinateScale();
        instance.getWorldBorder().setCenter((float) (getCenter().getX() * scale), (float) (getCenter().getZ() * scale));
    }
}

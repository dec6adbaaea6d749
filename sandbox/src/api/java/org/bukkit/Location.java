package org.bukkit;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Objects;
import org.bukkit.block.Block;

public class Location implements Cloneable {
    private Reference<World> world;
    private double x;
    private double y;
    private double z;
    private float yaw;
    private float pitch;

    public Location(World world, double x, double y, double z) {
        this(world, x, y, z, 0, 0);
    }

    public Location(World world, double x, double y, double z, float yaw, float pitch) {
        this.world = world == null ? null : new WeakReference<>(world);
        this.x = x;
        this.y = y;
        this.z = z;
        this.yaw = yaw;
        this.pitch = pitch;
    }

    public static int locToBlock(double coordinate) {
        return (int) Math.floor(coordinate);
    }

    public World getWorld() {
        World held = heldWorld();
        if (world != null && held == null) {
            throw new IllegalArgumentException("World unloaded");
        }
        return held;
    }

    public void setWorld(World world) {
        this.world = world == null ? null : new WeakReference<>(world);
    }

    public boolean isWorldLoaded() {
        World held = heldWorld();
        return held != null && Bukkit.getWorld(held.getUID()) != null;
    }

    public Block getBlock() {
        return getWorld().getBlockAt(this);
    }

    public double getX() {
        return x;
    }

    public double getY() {
        return y;
    }

    public double getZ() {
        return z;
    }

    public float getYaw() {
        return yaw;
    }

    public float getPitch() {
        return pitch;
    }

    public int getBlockX() {
        return locToBlock(x);
    }

    public int getBlockY() {
        return locToBlock(y);
    }

    public int getBlockZ() {
        return locToBlock(z);
    }

    public void setX(double x) {
        this.x = x;
    }

    public void setY(double y) {
        this.y = y;
    }

    public void setZ(double z) {
        this.z = z;
    }

    public void setYaw(float yaw) {
        this.yaw = yaw;
    }

    public void setPitch(float pitch) {
        this.pitch = pitch;
    }

    public Location add(double dx, double dy, double dz) {
        x += dx;
        y += dy;
        z += dz;
        return this;
    }

    public Location subtract(double dx, double dy, double dz) {
        return add(-dx, -dy, -dz);
    }

    public double distance(Location other) {
        return Math.sqrt(distanceSquared(other));
    }

    public double distanceSquared(Location other) {
        if (other == null || getWorld() == null || getWorld() != other.getWorld()) {
            throw new IllegalArgumentException("Cannot measure distance between worlds, or without one");
        }
        return Math.pow(x - other.x, 2) + Math.pow(y - other.y, 2) + Math.pow(z - other.z, 2);
    }

    public void checkFinite() {
        if (!numbers().stream().allMatch(Double::isFinite)) {
            throw new IllegalArgumentException(this + " is not finite");
        }
    }

    @Override
    public Location clone() {
        Location copy = new Location(null, x, y, z, yaw, pitch);
        copy.world = world;
        return copy;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Location location && Objects.equals(heldWorld(), location.heldWorld())
            && numbers().equals(location.numbers());
    }

    @Override
    public int hashCode() {
        return Objects.hash(heldWorld(), numbers());
    }

    @Override
    public String toString() {
        return "Location{world=%s,x=%s,y=%s,z=%s,pitch=%s,yaw=%s}".formatted(heldWorld(), x, y, z, pitch, yaw);
    }

    private World heldWorld() {
        return world == null ? null : world.get();
    }

    private List<Double> numbers() {
        return List.of(x, y, z, (double) yaw, (double) pitch);
    }
}

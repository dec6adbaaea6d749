package dev.charmingrealm.sandbox.internals;

public abstract class World {
    private static final double NETHER_SCALE = 8;

    private final org.bukkit.World api;

    protected World(org.bukkit.World api) {
        this.api = api;
    }

    public double coordinateScale() {
        return api.getEnvironment() == org.bukkit.World.Environment.NETHER ? NETHER_SCALE : 1;
    }
}

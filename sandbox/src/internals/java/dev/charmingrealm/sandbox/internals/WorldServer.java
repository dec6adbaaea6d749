package dev.charmingrealm.sandbox.internals;

public class WorldServer extends World {
    public WorldServer(org.bukkit.World api) {
        super(api);
    }
}

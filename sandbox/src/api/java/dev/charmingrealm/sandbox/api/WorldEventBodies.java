package dev.charmingrealm.sandbox.api;

import org.bukkit.World;
import org.bukkit.event.EventProperties;
import org.bukkit.event.world.ChunkEvent;
import org.bukkit.event.world.WorldEvent;

public final class WorldEventBodies {
    private WorldEventBodies() {
    }

    public static World getWorld(WorldEvent event) {
        return event instanceof ChunkEvent inChunk ? inChunk.getChunk().getWorld()
            : (World) EventProperties.get(event, "world", "org.bukkit.event.world.WorldEvent.getWorld()");
    }
}

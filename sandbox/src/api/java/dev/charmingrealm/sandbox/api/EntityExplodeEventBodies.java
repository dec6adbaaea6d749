package dev.charmingrealm.sandbox.api;

import java.util.List;
import org.bukkit.block.Block;
import org.bukkit.event.EventProperties;
import org.bukkit.event.entity.EntityExplodeEvent;

public final class EntityExplodeEventBodies {
    private EntityExplodeEventBodies() {
    }

    public static List<Block> blockList(EntityExplodeEvent event) {
        return EventProperties.getOr(event, "blocks", null);
    }
}

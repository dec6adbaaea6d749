package dev.charmingrealm.sandbox.api;

import java.util.List;
import org.bukkit.block.Block;
import org.bukkit.event.EventProperties;
import org.bukkit.event.block.BlockExplodeEvent;

public final class BlockExplodeEventBodies {
    private BlockExplodeEventBodies() {
    }

    public static List<Block> blockList(BlockExplodeEvent event) {
        return EventProperties.getOr(event, "blocks", null);
    }
}

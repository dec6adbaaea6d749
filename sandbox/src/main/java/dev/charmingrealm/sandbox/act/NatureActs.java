package dev.charmingrealm.sandbox.act;

import static org.bukkit.block.BlockFace.EAST;
import static org.bukkit.block.BlockFace.WEST;

import dev.charmingrealm.sandbox.item.SandboxItem;
import dev.charmingrealm.sandbox.server.Composite;
import dev.charmingrealm.sandbox.server.Proxies;
import java.util.ArrayList;
import java.util.List;
import org.bukkit.Material;
import org.bukkit.TreeType;
import org.bukkit.block.Block;
import org.bukkit.block.BlockFace;
import org.bukkit.block.data.BlockData;
import org.bukkit.block.data.Directional;
import org.bukkit.event.block.BlockBurnEvent;
import org.bukkit.event.block.BlockDispenseEvent;
import org.bukkit.event.block.BlockExplodeEvent;
import org.bukkit.event.block.BlockFromToEvent;
import org.bukkit.event.block.BlockIgniteEvent;
import org.bukkit.event.block.BlockPistonExtendEvent;
import org.bukkit.event.block.BlockPistonRetractEvent;
import org.bukkit.event.world.StructureGrowEvent;
import org.bukkit.event.world.TimeSkipEvent;
import org.bukkit.util.Vector;

/** What no player does. Each starts one block east of the player, and reaches for the block east of that. */
final class NatureActs {
    private static final int REST_OF_NIGHT = 6000;

    static final List<Act> ALL = List.of(
        new Act("flow", "FluidTypeFlowing", s -> s.raise(new BlockFromToEvent(source(s), s.block))),
        new Act("extend-piston", "BlockPiston", s -> s.raise(new BlockPistonExtendEvent(source(s), List.of(), EAST))),
        new Act("push-block", "BlockPiston",
            s -> s.raise(new BlockPistonExtendEvent(source(s).getRelative(WEST), List.of(source(s)), EAST))),
        // The direction is that of the blocks, not the piston's.
        new Act("pull-block", "BlockPiston",
            s -> s.raise(new BlockPistonRetractEvent(source(s).getRelative(WEST), List.of(s.block), WEST))),
        new Act("dispense <item>", "IDispenseBehavior",
            s -> s.raise(new BlockDispenseEvent(dispenser(source(s)), SandboxItem.named(s.first()), new Vector()))),
        new Act("spread-fire", "BlockFire",
            s -> s.raise(new BlockIgniteEvent(s.block, BlockIgniteEvent.IgniteCause.SPREAD, null, source(s)))),
        new Act("burn", "BlockFire", s -> s.raise(new BlockBurnEvent(s.set("oak_planks"), source(s)))),
        new Act("grow-tree", "BlockSapling",
            s -> s.raise(new StructureGrowEvent(source(s).getLocation(), TreeType.TREE, false, null, s.states()),
                event -> !event.isCancelled() && !event.getBlocks().isEmpty())),
        new Act("blast-bed", "Explosion",
            s -> s.raise(new BlockExplodeEvent(source(s), new ArrayList<>(List.of(s.set("stone"))), 1),
                event -> !event.isCancelled() && !event.blockList().isEmpty())),
        new Act("skip-night", "WorldServer",
            s -> s.raise(new TimeSkipEvent(s.block.getWorld(), TimeSkipEvent.SkipReason.NIGHT_SKIP, REST_OF_NIGHT))));

    private NatureActs() {
    }

    private static Block source(Scene s) {
        return s.block.getRelative(WEST);
    }

    /** The sandbox's own blocks have no orientation. */
    private static Block dispenser(Block place) {
        return Proxies.of(Block.class, new Dispenser(List.of(Proxies.modelOf(place))));
    }

    private record Dispenser(List<Object> parts) implements Composite {
        public Material getType() {
            return Material.DISPENSER;
        }

        public BlockData getBlockData() {
            return Proxies.of(Directional.class, new Facing(EAST));
        }
    }

    private record Facing(BlockFace getFacing) {
    }
}

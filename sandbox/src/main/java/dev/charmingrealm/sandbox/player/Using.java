package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.item.SandboxInventory;
import dev.charmingrealm.sandbox.world.SandboxWorld;
import java.util.Optional;
import net.minestom.server.MinecraftServer;
import net.minestom.server.coordinate.Point;
import net.minestom.server.instance.block.Block;
import net.minestom.server.timer.TaskSchedule;

/** What a right click does to the few blocks whose use is modelled. None of them gives a redstone signal. */
final class Using {
    private static final int BUTTON_TICKS = 20;

    private Using() {
    }

    /** Returns whether the block took the click, so that the held item is not used. */
    static boolean useBlock(SandboxPlayer player, Point at) {
        SandboxWorld world = player.world;
        Block block = world.blockAt(at);
        String name = block.namespace().path();
        if (name.matches("(?!iron_).*_(door|trapdoor|fence_gate)")) {
            toggle(world, at, "open");
            Point otherHalf = at.add(0, "lower".equals(block.getProperty("half")) ? 1 : -1, 0);
            if (name.endsWith("_door") && world.blockAt(otherHalf).compare(block)) {
                toggle(world, otherHalf, "open");
            }
        } else if (name.equals("lever")) {
            toggle(world, at, "powered");
        } else if (name.endsWith("_button")) {
            press(world, at, block);
        } else if (name.startsWith("potted_") && player.avatar.getItemInMainHand().isAir()) {
            world.setBlock(at, Block.FLOWER_POT, true);
            player.belongings.receive(name.replaceAll("^potted_|(?<=azalea)_bush$", ""), 1);
        } else {
            Optional<SandboxInventory> container = world.containers.at(world.apiBlockAt(at));
            container.ifPresent(player.windows::open);
            return container.isPresent();
        }
        return true;
    }

    private static void press(SandboxWorld world, Point at, Block button) {
        Block pressed = button.withProperty("powered", "true");
        if (pressed.stateId() != button.stateId()) {
            world.setBlock(at, pressed, true);
            // Minestom runs these tasks on the main thread.
            MinecraftServer.getSchedulerManager().scheduleTask(() -> {
                if (world.instance().isRegistered() && world.blockAt(at).stateId() == pressed.stateId()) {
                    world.setBlock(at, button, true);
                }
            }, TaskSchedule.tick(BUTTON_TICKS), TaskSchedule.stop());
        }
    }

    private static void toggle(SandboxWorld world, Point at, String property) {
        Block block = world.blockAt(at);
        world.setBlock(at, block.withProperty(property, String.valueOf(block.getProperty(property).equals("false"))),
            true);
    }
}

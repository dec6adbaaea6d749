package dev.charmingrealm.sandbox.api;

import java.util.Collections;
import java.util.List;
import org.bukkit.block.BlockFace;

/** Each word of a face's name is one step in that direction. */
public final class BlockFaceBodies {
    private BlockFaceBodies() {
    }

    public static int getModX(BlockFace face) {
        return steps(face, "EAST") - steps(face, "WEST");
    }

    public static int getModY(BlockFace face) {
        return steps(face, "UP") - steps(face, "DOWN");
    }

    public static int getModZ(BlockFace face) {
        return steps(face, "SOUTH") - steps(face, "NORTH");
    }

    private static int steps(BlockFace face, String direction) {
        return Collections.frequency(List.of(face.name().split("_")), direction);
    }
}

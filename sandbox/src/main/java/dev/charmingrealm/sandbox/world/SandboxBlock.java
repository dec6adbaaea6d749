package dev.charmingrealm.sandbox.world;

import dev.charmingrealm.sandbox.server.Proxies;
import org.bukkit.Location;
import org.bukkit.Material;
import org.bukkit.World;
import org.bukkit.block.Block;
import org.bukkit.block.BlockFace;
import org.bukkit.block.BlockState;
import org.bukkit.block.data.BlockData;

/** Models Block: a place, whose content is read anew at each call. */
record SandboxBlock(SandboxWorld world, int x, int y, int z) {
    public World getWorld() {
        return world.api();
    }

    public int getX() {
        return x;
    }

    public int getY() {
        return y;
    }

    public int getZ() {
        return z;
    }

    public Location getLocation() {
        return new Location(world.api(), x, y, z);
    }

    public Block getRelative(int dx, int dy, int dz) {
        return world.getBlockAt(x + dx, y + dy, z + dz);
    }

    public Block getRelative(BlockFace face) {
        return getRelative(face.getModX(), face.getModY(), face.getModZ());
    }

    public Material getType() {
        return BlockStates.materialOf(state());
    }

    public void setType(Material material) {
        world.setState(x, y, z, BlockStates.of(material), true);
    }

    /** No block ever reacts to its neighbours here. */
    public void setType(Material material, boolean applyPhysics) {
        setType(material);
    }

    public void setBlockData(BlockData data, boolean applyPhysics) {
        world.setState(x, y, z, SandboxBlockData.stateOf(data), true);
    }

    public BlockState getState() {
        return Proxies.of(BlockState.class, new Snapshot(world.getBlockAt(x, y, z), getType()));
    }

    public boolean isEmpty() {
        return BlockStates.block(state()).isAir();
    }

    public boolean isLiquid() {
        return BlockStates.block(state()).isLiquid();
    }

    public boolean isPassable() {
        return BlockStates.block(state()).registry().collisionShape().relativeEnd().isZero();
    }

    private int state() {
        return world.stateAt(x, y, z);
    }

    private record Snapshot(Block getBlock, Material getType) {
        public World getWorld() {
            return getBlock.getWorld();
        }

        public Location getLocation() {
            return getBlock.getLocation();
        }

        public int getX() {
            return getBlock.getX();
        }

        public int getY() {
            return getBlock.getY();
        }

        public int getZ() {
            return getBlock.getZ();
        }
    }
}

package dev.charmingrealm.sandbox.item;

import dev.charmingrealm.sandbox.server.Proxies;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import net.minestom.server.MinecraftServer;
import net.minestom.server.inventory.AbstractInventory;
import net.minestom.server.network.packet.server.play.SetSlotPacket;
import net.minestom.server.utils.inventory.PlayerInventoryUtils;
import org.bukkit.Location;
import org.bukkit.entity.HumanEntity;
import org.bukkit.event.inventory.InventoryType;
import org.bukkit.inventory.Inventory;
import org.bukkit.inventory.InventoryHolder;
import org.bukkit.inventory.ItemStack;
import org.bukkit.inventory.PlayerInventory;

/** Models Inventory. `slots` starts with its storage; the place and the holder may be null. */
public record SandboxInventory(AbstractInventory slots, int storageSize, InventoryType getType, Location getLocation,
        InventoryHolder getHolder) {
    /** Minestom's numbers for the slots that follow a player's storage in the API. */
    private static final List<Integer> EQUIPMENT = List.of(PlayerInventoryUtils.BOOTS_SLOT,
        PlayerInventoryUtils.LEGGINGS_SLOT, PlayerInventoryUtils.CHESTPLATE_SLOT, PlayerInventoryUtils.HELMET_SLOT,
        PlayerInventoryUtils.OFFHAND_SLOT);

    public Inventory api() {
        return getType == InventoryType.PLAYER ? Proxies.of(PlayerInventory.class, this)
            : Proxies.of(Inventory.class, this);
    }

    public int getSize() {
        return getType == InventoryType.PLAYER ? storageSize + EQUIPMENT.size() : storageSize;
    }

    public ItemStack getItem(int index) {
        return SandboxItem.orNull(slots.getItemStack(slotAt(index)));
    }

    public void setItem(int index, ItemStack item) {
        slots.setItemStack(slotAt(index), SandboxItem.of(item).stack);
    }

    /** Air, and never null, for an empty hand. */
    public ItemStack getItemInMainHand() {
        return new SandboxItem(((net.minestom.server.inventory.PlayerInventory) slots).getItemInMainHand());
    }

    public ItemStack getItemInOffHand() {
        return new SandboxItem(slots.getItemStack(PlayerInventoryUtils.OFFHAND_SLOT));
    }

    /** CraftBukkit sends the slot even if it has not changed. */
    public void setItemInOffHand(ItemStack item) {
        var stack = SandboxItem.of(item).stack;
        slots.setItemStack(PlayerInventoryUtils.OFFHAND_SLOT, stack);
        MinecraftServer.getConnectionManager().getPlayer(((HumanEntity) getHolder).getUniqueId())
            .sendPacket(new SetSlotPacket((byte) 0, 0, (short) PlayerInventoryUtils.OFFHAND_SLOT, stack));
    }

    public ItemStack[] getContents() {
        return IntStream.range(0, getSize()).mapToObj(this::getItem).toArray(ItemStack[]::new);
    }

    public void setContents(ItemStack[] items) {
        if (items.length > getSize()) {
            throw new IllegalArgumentException(
                "Invalid inventory size (" + items.length + "); expected " + getSize() + " or less");
        }
        for (int index = 0; index < getSize(); index++) {
            setItem(index, index < items.length ? items[index] : null);
        }
    }

    public void clear() {
        setContents(new ItemStack[0]);
    }

    public ItemStack[] getStorageContents() {
        return Arrays.copyOf(getContents(), storageSize);
    }

    public int firstEmpty() {
        return Arrays.asList(getStorageContents()).indexOf(null);
    }

    /** Fills stacks of the same kind, and then empty slots. Gives what is left, by its place among the arguments. */
    public HashMap<Integer, ItemStack> addItem(ItemStack[] items) {
        HashMap<Integer, ItemStack> leftovers = new HashMap<>();
        for (int place = 0; place < items.length; place++) {
            ItemStack item = items[place];
            if (item == null) {
                throw new IllegalArgumentException("Item cannot be null");
            }
            int left = fill(item, fill(item, item.getAmount(), false), true);
            if (left > 0) {
                item.setAmount(left);
                leftovers.put(place, item);
            }
        }
        return leftovers;
    }

    private int fill(ItemStack kind, int amount, boolean takesEmptySlots) {
        int left = amount;
        for (int index = 0; index < storageSize && left > 0; index++) {
            ItemStack held = getItem(index);
            if (held == null ? takesEmptySlots : held.isSimilar(kind)) {
                int before = held == null ? 0 : held.getAmount();
                int moved = Math.max(0, Math.min(left, kind.getMaxStackSize() - before));
                ItemStack stack = kind.clone();
                stack.setAmount(before + moved);
                setItem(index, stack);
                left -= moved;
            }
        }
        return left;
    }

    /** How many of the stack's kind still fit. */
    public int roomFor(SandboxItem stack) {
        return Arrays.stream(getStorageContents())
            .mapToInt(held -> held == null ? stack.getMaxStackSize()
                : held.isSimilar(stack) ? stack.getMaxStackSize() - held.getAmount() : 0)
            .sum();
    }

    private int slotAt(int index) {
        if (index < 0 || index >= getSize()) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        return index < storageSize ? index : EQUIPMENT.get(index - storageSize);
    }
}

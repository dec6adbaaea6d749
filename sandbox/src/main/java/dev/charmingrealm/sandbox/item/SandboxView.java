package dev.charmingrealm.sandbox.item;

import java.util.function.BiConsumer;
import net.kyori.adventure.text.TextComponent;
import org.bukkit.entity.HumanEntity;
import org.bukkit.event.inventory.InventoryType;
import org.bukkit.inventory.Inventory;
import org.bukkit.inventory.InventoryView;

/** One opening of an inventory. Its top inventory is always the same object, as on a real server. */
public final class SandboxView extends InventoryView {
    public final SandboxInventory top;
    private final Inventory topApi;
    private final HumanEntity viewer;
    private String title;
    private BiConsumer<SandboxView, String> retitle;

    public SandboxView(HumanEntity viewer, SandboxInventory top) {
        this(viewer, top, top.api());
    }

    public SandboxView(HumanEntity viewer, SandboxInventory top, Inventory topApi) {
        this.viewer = viewer;
        this.top = top;
        this.topApi = topApi;
        title = getOriginalTitle();
    }

    public void onRetitle(BiConsumer<SandboxView, String> send) {
        retitle = send;
    }

    @Override
    public Inventory getTopInventory() {
        return topApi;
    }

    @Override
    public Inventory getBottomInventory() {
        return viewer.getInventory();
    }

    @Override
    public HumanEntity getPlayer() {
        return viewer;
    }

    @Override
    public InventoryType getType() {
        return top.getType();
    }

    @Override
    public String getTitle() {
        return title;
    }

    /** Minestom's inventory keeps it as plain text, with its colour codes. */
    @Override
    public String getOriginalTitle() {
        return ((TextComponent) ((net.minestom.server.inventory.Inventory) top.slots()).getTitle()).content();
    }

    @Override
    public void setTitle(String text) {
        if (text == null) {
            throw new IllegalArgumentException("Title cannot be null");
        }
        if (getType() == InventoryType.CRAFTING) {
            throw new IllegalArgumentException("Only creatable inventories can have their title changed");
        }
        if (retitle != null) {
            retitle.accept(this, text);
        }
        title = text;
    }
}

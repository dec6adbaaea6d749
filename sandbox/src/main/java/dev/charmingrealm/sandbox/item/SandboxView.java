package dev.charmingrealm.sandbox.item;

import dev.charmingrealm.sandbox.boot.NotModelled;
import org.bukkit.entity.HumanEntity;
import org.bukkit.event.inventory.InventoryType;
import org.bukkit.inventory.Inventory;
import org.bukkit.inventory.InventoryView;

public final class SandboxView extends InventoryView {
    public final SandboxInventory top;
    private final HumanEntity viewer;

    public SandboxView(HumanEntity viewer, SandboxInventory top) {
        this.viewer = viewer;
        this.top = top;
    }

    @Override
    public Inventory getTopInventory() {
        return top.api();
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
        throw new NotModelled("the title of an InventoryView");
    }

    @Override
    public String getOriginalTitle() {
        return getTitle();
    }

    @Override
    public void setTitle(String title) {
        getTitle();
    }
}

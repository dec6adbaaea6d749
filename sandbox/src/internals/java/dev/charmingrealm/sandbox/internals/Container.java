package dev.charmingrealm.sandbox.internals;

import dev.charmingrealm.sandbox.boot.Menu;
import org.bukkit.inventory.InventoryView;

public abstract class Container {
    public final int id;
    public final Menu menu;

    protected Container(Menu menu) {
        this.menu = menu;
        id = menu.id();
    }

    public Containers<?> menuType() {
        if (id == 0) {
            throw new UnsupportedOperationException("Unable to construct this menu by type");
        }
        return CraftContainer.getNotchInventoryType(menu.view().getTopInventory());
    }

    public InventoryView getBukkitView() {
        return menu.view();
    }

    public void resendContents() {
        menu.resend();
    }
}

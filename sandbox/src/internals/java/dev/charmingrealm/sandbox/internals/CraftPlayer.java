package dev.charmingrealm.sandbox.internals;

import dev.charmingrealm.sandbox.boot.Forwarder;
import dev.charmingrealm.sandbox.boot.Menu;
import dev.charmingrealm.sandbox.boot.NotModelled;
import dev.charmingrealm.sandbox.boot.PlayerInternals;
import dev.charmingrealm.sandbox.boot.Session;
import java.lang.reflect.InvocationHandler;
import org.bukkit.entity.Player;
import org.bukkit.inventory.Inventory;

@SuppressWarnings({"deprecation", "overloads"})
public abstract class CraftPlayer extends Forwarder implements Player, PlayerInternals {
    private EntityPlayer handle;

    public CraftPlayer(InvocationHandler calls) {
        super(calls);
    }

    public EntityPlayer getHandle() {
        if (handle == null) {
            throw new NotModelled("the internals of a mod's fake player");
        }
        return handle;
    }

    @Override
    public void connect(Session session, Menu ownInventory) {
        handle = new EntityPlayer(new PlayerConnection(this, session), new ContainerPlayer(ownInventory));
    }

    @Override
    public void setCurrentMenu(Menu menu) {
        handle.openContainer = menu.id() == 0 ? handle.ownContainer : new CraftContainer(menu);
    }

    @Override
    public void sendOpenWindow(int id, Inventory top, String title) {
        Containers<?> type = CraftContainer.getNotchInventoryType(top);
        handle.connection.send(new PacketPlayOutOpenWindow(id, type, CraftChatMessage.fromString(title)[0]));
    }
}

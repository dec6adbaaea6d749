package dev.charmingrealm.sandbox.internals;

public class EntityPlayer extends EntityHuman {
    public PlayerConnection connection;

    public EntityPlayer(PlayerConnection connection, ContainerPlayer own) {
        super(own);
        this.connection = connection;
    }

    public void resendContainer(Container container) {
        container.menu.resend();
    }
}

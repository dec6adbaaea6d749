package dev.charmingrealm.sandbox.internals;

public abstract class EntityHuman {
    public final ContainerPlayer ownContainer;
    public Container openContainer;

    protected EntityHuman(ContainerPlayer own) {
        ownContainer = own;
        openContainer = own;
    }
}

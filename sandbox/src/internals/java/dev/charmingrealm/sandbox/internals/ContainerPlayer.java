package dev.charmingrealm.sandbox.internals;

import dev.charmingrealm.sandbox.boot.Menu;

public class ContainerPlayer extends Container {
    public ContainerPlayer(Menu menu) {
        super(menu);
    }
}

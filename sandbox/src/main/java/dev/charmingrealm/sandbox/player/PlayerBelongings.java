package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.server.Sandbox;

/** The part of Player for their inventory and experience. */
public final class PlayerBelongings {
    private final Sandbox sandbox;
    private final SandboxPlayer player;

    PlayerBelongings(Sandbox sandbox, SandboxPlayer player) {
        this.sandbox = sandbox;
        this.player = player;
    }
}

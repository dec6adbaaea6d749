package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.server.Sandbox;

/** The part of Player for their own time and weather. */
public final class PlayerSky {
    private final Sandbox sandbox;
    private final SandboxPlayer player;

    PlayerSky(Sandbox sandbox, SandboxPlayer player) {
        this.sandbox = sandbox;
        this.player = player;
    }
}

package dev.charmingrealm.sandbox.world;

import dev.charmingrealm.sandbox.server.Sandbox;

/** The part of World for its entities. */
public final class WorldEntities {
    private final Sandbox sandbox;
    private final SandboxWorld world;

    WorldEntities(Sandbox sandbox, SandboxWorld world) {
        this.sandbox = sandbox;
        this.world = world;
    }
}

package dev.charmingrealm.sandbox.world;

import dev.charmingrealm.sandbox.server.Sandbox;

/** The part of World for game rules, difficulty, time and weather. */
public final class WorldRules {
    private final Sandbox sandbox;
    private final SandboxWorld world;
    private final LevelData level;

    WorldRules(Sandbox sandbox, SandboxWorld world, LevelData level) {
        this.sandbox = sandbox;
        this.world = world;
        this.level = level;
    }
}

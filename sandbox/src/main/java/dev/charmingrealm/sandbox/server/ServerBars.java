package dev.charmingrealm.sandbox.server;

/** The part of Server for boss bars. */
public final class ServerBars {
    private final Sandbox sandbox;

    ServerBars(Sandbox sandbox) {
        this.sandbox = sandbox;
    }
}

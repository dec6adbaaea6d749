package dev.charmingrealm.sandbox.boot;

/** The wire to one client, as the server's internals use it. */
public interface Session {
    void write(BorderPacket packet);

    /** Takes the menu type's number in the game's registry, and the title as JSON. */
    void writeOpenWindow(int id, int type, String title);

    /** A packet that cannot be encoded costs the player their connection. */
    void fail(RuntimeException cause);
}

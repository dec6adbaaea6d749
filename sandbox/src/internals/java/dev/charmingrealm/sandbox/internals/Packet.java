package dev.charmingrealm.sandbox.internals;

import dev.charmingrealm.sandbox.boot.Session;

/** Packets declare their fields in the game's order, by which ProtocolLib numbers them. */
public interface Packet<T> {
    void encode(Session session);
}

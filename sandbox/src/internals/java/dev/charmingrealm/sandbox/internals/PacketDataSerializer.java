package dev.charmingrealm.sandbox.internals;

public class PacketDataSerializer {
}

package dev.charmingrealm.sandbox.internals;

public class DedicatedServer extends MinecraftServer {
}

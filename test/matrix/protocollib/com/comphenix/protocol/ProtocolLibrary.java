package com.comphenix.protocol;

public class ProtocolLibrary {
    static ProtocolManager manager;

    public static ProtocolManager getProtocolManager() {
        return manager;
    }
}

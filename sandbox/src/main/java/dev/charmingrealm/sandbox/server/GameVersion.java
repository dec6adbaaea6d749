package dev.charmingrealm.sandbox.server;

import java.util.Map;

/** The version that plugins see and that files are written for. The wire is 1.20.1 whatever this is. */
public record GameVersion(String name, int dataVersion) {
    private static final Map<String, Integer> DATA_VERSIONS = Map.of("1.20.1", 3465);

    static GameVersion of(String name) {
        return new GameVersion(name, DATA_VERSIONS.get(name));
    }

    /** 20 for 1.20.1. */
    int major() {
        return Integer.parseInt(name.split("\\.")[1]);
    }
}

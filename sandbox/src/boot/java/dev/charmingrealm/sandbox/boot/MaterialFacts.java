package dev.charmingrealm.sandbox.boot;

import java.util.function.Function;

/** The game's data on one material, which the engine knows and the generated API asks for. */
public record MaterialFacts(boolean isBlock, boolean isItem, boolean isAir, boolean isSolid, boolean isEdible,
        int maxStackSize) {
    private static volatile Function<String, MaterialFacts> source;

    public static void provide(Function<String, MaterialFacts> byConstantName) {
        source = byConstantName;
    }

    public static MaterialFacts of(String constantName) {
        return source.apply(constantName);
    }
}

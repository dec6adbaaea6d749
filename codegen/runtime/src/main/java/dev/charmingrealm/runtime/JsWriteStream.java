package dev.charmingrealm.runtime;

import java.util.Objects;
import java.util.function.Consumer;

/** {@code process.stdout} or {@code process.stderr}. */
public final class JsWriteStream {

    private final Consumer<String> target;

    JsWriteStream(Consumer<String> target) {
        this.target = target;
    }

    public boolean write(String text) {
        target.accept(Objects.requireNonNull(text));
        return true;
    }
}

package dev.charmingrealm.sandbox.boot;

import java.util.logging.LogManager;

/** The JDK resets logging when a signal ends the process, which would hide what plugins log in onDisable. */
public final class LastingLogManager extends LogManager {
    @Override
    public void reset() {
    }
}

package org.bukkit.configuration;

/** Only a step on the way to FileConfiguration. */
public class MemorySection {
    protected MemorySection() {
    }
}

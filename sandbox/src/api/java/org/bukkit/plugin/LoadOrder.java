package org.bukkit.plugin;

import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sorts plugin jars so that each comes after those that its plugin.yml asks for. */
final class LoadOrder {
    private final Map<File, PluginDescriptionFile> descriptions;
    private final Set<File> entered = new HashSet<>();
    private final List<File> sorted = new ArrayList<>();

    private LoadOrder(Map<File, PluginDescriptionFile> descriptions) {
        this.descriptions = descriptions;
    }

    static List<File> of(Map<File, PluginDescriptionFile> descriptions) {
        LoadOrder order = new LoadOrder(descriptions);
        descriptions.keySet().forEach(order::visit);
        return order.sorted;
    }

    private void visit(File jar) {
        if (!entered.add(jar)) {
            return;
        }
        PluginDescriptionFile plugin = descriptions.get(jar);
        descriptions.forEach((otherJar, other) -> {
            if (plugin.getDepend().contains(other.getName()) || plugin.getSoftDepend().contains(other.getName())
                || other.getLoadBefore().contains(plugin.getName())) {
                visit(otherJar);
            }
        });
        sorted.add(jar);
    }
}

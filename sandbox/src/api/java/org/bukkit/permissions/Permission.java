package org.bukkit.permissions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import org.bukkit.Bukkit;

public class Permission {
    public static final PermissionDefault DEFAULT_PERMISSION = PermissionDefault.OP;

    private final String name;
    private final String description;
    private final PermissionDefault byDefault;
    private final Map<String, Boolean> children = new LinkedHashMap<>();

    public Permission(String name) {
        this(name, null, null, null);
    }

    public Permission(String name, PermissionDefault byDefault) {
        this(name, null, byDefault, null);
    }

    public Permission(String name, String description, PermissionDefault byDefault) {
        this(name, description, byDefault, null);
    }

    public Permission(String name, String description, PermissionDefault byDefault, Map<String, Boolean> children) {
        this.name = name;
        this.description = Objects.requireNonNullElse(description, "");
        this.byDefault = Objects.requireNonNullElse(byDefault, DEFAULT_PERMISSION);
        if (children != null) {
            this.children.putAll(children);
        }
    }

    public static List<Permission> loadPermissions(Map<?, ?> nodes, String complaint, PermissionDefault inherited) {
        List<Permission> all = new ArrayList<>();
        nodes.forEach((name, node) -> {
            try {
                read(name.toString(), node, inherited, all);
            } catch (IllegalArgumentException e) {
                Bukkit.getLogger().log(Level.SEVERE, String.format(complaint, name), e);
            }
        });
        return all;
    }

    private static void read(String name, Object node, PermissionDefault inherited, List<Permission> all) {
        if (!(node instanceof Map<?, ?> settings)) {
            throw new IllegalArgumentException(name + " has no settings");
        }
        Object stated = settings.get("default");
        PermissionDefault byDefault = stated == null ? inherited : PermissionDefault.getByName(stated.toString());
        if (byDefault == null) {
            throw new IllegalArgumentException("'default' key contained unknown value");
        }
        Permission permission = new Permission(name, Objects.toString(settings.get("description"), ""), byDefault);
        Object listed = settings.get("children");
        if (listed instanceof List<?> names) {
            names.forEach(child -> permission.children.put(child.toString(), true));
        } else if (listed instanceof Map<?, ?> entries) {
            entries.forEach((child, value) -> {
                if (!(value instanceof Boolean)) {
                    read(child.toString(), value, byDefault, all);
                }
                permission.children.put(child.toString(), !Boolean.FALSE.equals(value));
            });
        } else if (listed != null) {
            throw new IllegalArgumentException("'children' key is of wrong type");
        }
        all.add(permission);
    }

    public String getName() {
        return name;
    }

    public String getDescription() {
        return description;
    }

    public PermissionDefault getDefault() {
        return byDefault;
    }

    public Map<String, Boolean> getChildren() {
        return children;
    }
}

package org.bukkit.permissions;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.bukkit.Bukkit;

/** Works permissions out from the registered defaults each time that it is asked, so there is no cache to refresh. */
public class PermissibleBase {
    private final ServerOperator operator;

    public PermissibleBase(ServerOperator operator) {
        this.operator = operator;
    }

    public boolean isOp() {
        return operator != null && operator.isOp();
    }

    public boolean isPermissionSet(String name) {
        return effective().containsKey(name.toLowerCase(Locale.ROOT));
    }

    public boolean hasPermission(String name) {
        Permission registered = Bukkit.getPluginManager().getPermission(name);
        return hasPermission(registered == null ? new Permission(name) : registered);
    }

    public boolean hasPermission(Permission permission) {
        String name = permission.getName().toLowerCase(Locale.ROOT);
        return effective().getOrDefault(name, permission.getDefault().getValue(isOp()));
    }

    public Set<PermissionAttachmentInfo> getEffectivePermissions() {
        Set<PermissionAttachmentInfo> all = new HashSet<>();
        Permissible holder = (Permissible) operator;
        effective().forEach((name, value) -> all.add(new PermissionAttachmentInfo(holder, name, null, value)));
        return all;
    }

    public void recalculatePermissions() {
    }

    public void clearPermissions() {
    }

    private Map<String, Boolean> effective() {
        Map<String, Boolean> values = new HashMap<>();
        for (Permission granted : Bukkit.getPluginManager().getDefaultPermissions(isOp())) {
            set(granted.getName(), true, values);
        }
        return values;
    }

    private static void set(String name, boolean value, Map<String, Boolean> values) {
        values.put(name.toLowerCase(Locale.ROOT), value);
        Permission registered = Bukkit.getPluginManager().getPermission(name);
        if (registered != null) {
            registered.getChildren().forEach((child, follows) -> set(child, follows == value, values));
        }
    }
}

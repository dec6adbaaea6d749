package org.bukkit.permissions;

public class PermissionAttachmentInfo {
    private final Permissible holder;
    private final String node;
    private final PermissionAttachment source;
    private final boolean granted;

    public PermissionAttachmentInfo(Permissible holder, String node, PermissionAttachment source, boolean granted) {
        this.holder = holder;
        this.node = node;
        this.source = source;
        this.granted = granted;
    }

    public Permissible getPermissible() {
        return holder;
    }

    public String getPermission() {
        return node;
    }

    public PermissionAttachment getAttachment() {
        return source;
    }

    public boolean getValue() {
        return granted;
    }
}

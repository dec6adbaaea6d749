package dev.charmingrealm.sandbox.api;

import org.bukkit.Material;
import org.bukkit.event.Event;
import org.bukkit.event.EventProperties;
import org.bukkit.event.player.PlayerInteractEvent;

/** The block and the item are refused apart. A click on no block counts as cancelled from the start. */
public final class PlayerInteractEventBodies {
    private static final String BLOCK = "useInteractedBlock";
    private static final String ITEM = "useItemInHand";

    private PlayerInteractEventBodies() {
    }

    public static Event.Result useInteractedBlock(PlayerInteractEvent event) {
        return EventProperties.getOr(event, BLOCK, hasBlock(event) ? Event.Result.ALLOW : Event.Result.DENY);
    }

    public static Event.Result useItemInHand(PlayerInteractEvent event) {
        return EventProperties.getOr(event, ITEM, Event.Result.DEFAULT);
    }

    public static void setUseInteractedBlock(PlayerInteractEvent event, Event.Result result) {
        EventProperties.define(event, BLOCK, result);
    }

    public static void setUseItemInHand(PlayerInteractEvent event, Event.Result result) {
        EventProperties.define(event, ITEM, result);
    }

    public static boolean isCancelled(PlayerInteractEvent event) {
        return useInteractedBlock(event) == Event.Result.DENY;
    }

    public static void setCancelled(PlayerInteractEvent event, boolean cancels) {
        setUseInteractedBlock(event, after(cancels, useInteractedBlock(event)));
        setUseItemInHand(event, after(cancels, useItemInHand(event)));
    }

    public static boolean hasBlock(PlayerInteractEvent event) {
        return event.getClickedBlock() != null;
    }

    public static boolean hasItem(PlayerInteractEvent event) {
        return event.getItem() != null;
    }

    public static Material getMaterial(PlayerInteractEvent event) {
        return hasItem(event) ? event.getItem().getType() : Material.AIR;
    }

    private static Event.Result after(boolean cancels, Event.Result before) {
        if (cancels) {
            return Event.Result.DENY;
        }
        return before == Event.Result.DENY ? Event.Result.DEFAULT : before;
    }
}

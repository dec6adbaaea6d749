package dev.charmingrealm.nms;

import org.bukkit.World;
import org.bukkit.entity.Player;

/** What the API of older servers lacks. Call it on the main thread. What an adapter cannot do, it throws for. */
public interface Adapter {

    /** Does as much of {@link #showBorder} as needs no player. */
    void probeBorders(World world);

    /** Does as much of {@link #retitle} as needs no player. */
    void probeTitles();

    /** Shows a border to one player, until the server next sends its own. */
    void showBorder(Player player, Border border);

    /**
     * Retitles the menu that the player has open, and sends its contents again. The title may have section-sign codes.
     * Returns false if the adapter does not know which window that is.
     */
    boolean retitle(Player player, String title);

    /** Ticks a second over the last 1, 5 and 15 minutes. */
    double[] recentTps();
}

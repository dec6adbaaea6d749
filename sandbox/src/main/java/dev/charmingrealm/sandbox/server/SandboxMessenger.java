package dev.charmingrealm.sandbox.server;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Level;
import org.bukkit.entity.Player;
import org.bukkit.plugin.Plugin;
import org.bukkit.plugin.messaging.PluginMessageListener;
import org.bukkit.plugin.messaging.PluginMessageListenerRegistration;

/** Models Messenger: which plugin may send on a channel, and who hears it. */
public final class SandboxMessenger {
    public static final String LEGACY_PROXY_CHANNEL = "BungeeCord";
    public static final String PROXY_CHANNEL = "bungeecord:main";
    private static final int LONGEST_NAME = 64;
    private static final int LARGEST_MESSAGE = 32766;

    /** One without a listener is for sending. */
    private record Registration(Plugin plugin, String channel, PluginMessageListener listener) {
    }

    private final List<Registration> registrations = new CopyOnWriteArrayList<>();

    /** It swaps the proxy channel's two names, in both directions, as Bukkit does. */
    public static String corrected(String channel) {
        if (channel.equals(LEGACY_PROXY_CHANNEL) || channel.equals(PROXY_CHANNEL)) {
            return channel.equals(PROXY_CHANNEL) ? LEGACY_PROXY_CHANNEL : PROXY_CHANNEL;
        }
        boolean isLowerCase = channel.equals(channel.toLowerCase(Locale.ROOT));
        if (channel.length() > LONGEST_NAME || !channel.contains(":") || !isLowerCase) {
            throw new IllegalArgumentException("A channel is lower case, short, and has a colon: " + channel);
        }
        return channel;
    }

    public void registerOutgoingPluginChannel(Plugin plugin, String channel) {
        registrations.add(new Registration(plugin, corrected(channel), null));
    }

    public PluginMessageListenerRegistration registerIncomingPluginChannel(Plugin plugin, String channel,
            PluginMessageListener listener) {
        Registration registration = new Registration(plugin, corrected(channel), listener);
        if (registrations.contains(registration)) {
            throw new IllegalArgumentException("This registration already exists");
        }
        registrations.add(registration);
        Log.SERVER.info(plugin.getName() + " listens on the channel " + registration.channel());
        return null;
    }

    public void unregisterIncomingPluginChannel(Plugin plugin) {
        registrations.removeIf(each -> each.plugin() == plugin && each.listener() != null);
    }

    public void unregisterOutgoingPluginChannel(Plugin plugin) {
        registrations.removeIf(each -> each.plugin() == plugin && each.listener() == null);
    }

    public void requireSendable(Plugin plugin, String channel, byte[] message) {
        if (!plugin.isEnabled()) {
            throw new IllegalArgumentException("Plugin must be enabled to send messages");
        }
        if (!registrations.contains(new Registration(plugin, corrected(channel), null))) {
            throw new IllegalStateException("Attempted to send through the unregistered channel " + channel);
        }
        if (message.length > LARGEST_MESSAGE) {
            throw new IllegalArgumentException("Attempted to send a plugin message that was too large");
        }
    }

    /** Whoever sent it: the server cannot tell a proxy from a client. */
    public void dispatch(Player carrier, String wireChannel, byte[] message) {
        for (Registration each : registrations) {
            if (each.listener() == null || !each.channel().equals(wireChannel)) {
                continue;
            }
            try {
                Timings.run(Timings.Part.PLUGINS,
                    () -> each.listener().onPluginMessageReceived(corrected(wireChannel), carrier, message));
            } catch (Throwable e) {
                each.plugin().getLogger().log(Level.WARNING, "Could not pass a plugin message on", e);
            }
        }
    }
}

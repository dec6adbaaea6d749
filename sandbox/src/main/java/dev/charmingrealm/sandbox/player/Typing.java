package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.server.Log;
import dev.charmingrealm.sandbox.server.MainThread;
import dev.charmingrealm.sandbox.server.Sandbox;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.logging.Level;
import java.util.stream.IntStream;
import net.minestom.server.MinecraftServer;
import net.minestom.server.listener.SettingsListener;
import net.minestom.server.listener.manager.PacketListenerManager;
import net.minestom.server.network.packet.client.play.ClientChatMessagePacket;
import net.minestom.server.network.packet.client.play.ClientCommandChatPacket;
import net.minestom.server.network.packet.client.play.ClientSettingsPacket;
import net.minestom.server.network.packet.client.play.ClientTabCompletePacket;
import net.minestom.server.network.packet.server.play.DeclareCommandsPacket;
import net.minestom.server.network.packet.server.play.DeclareCommandsPacket.Node;
import net.minestom.server.network.packet.server.play.DeclareCommandsPacket.NodeType;
import net.minestom.server.network.packet.server.play.TabCompletePacket;
import org.bukkit.command.CommandException;
import org.bukkit.entity.Player;
import org.bukkit.event.player.AsyncPlayerChatEvent;
import org.bukkit.event.player.PlayerCommandPreprocessEvent;
import org.bukkit.event.player.PlayerLocaleChangeEvent;

/** A client's language, and what it types: chat, commands, and requests to complete them. */
final class Typing {
    private static final byte GREEDY_PHRASE = 2;
    private static final int ARGUMENTS_NODE = 0;

    private static final Executor CHAT = Executors.newSingleThreadExecutor(MainThread.daemons("Async Chat Thread "));

    private final Sandbox sandbox;

    Typing(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    /** Each label takes any text, for which the client is to ask the server's suggestions. */
    static DeclareCommandsPacket declare(List<String> labels) {
        Node arguments = node(NodeType.ARGUMENT, "args");
        arguments.parser = "brigadier:string";
        arguments.properties = new byte[] {GREEDY_PHRASE};
        arguments.suggestionsType = "minecraft:ask_server";
        List<Node> nodes = new ArrayList<>(List.of(arguments));
        labels.forEach(label -> nodes.add(node(NodeType.LITERAL, label, ARGUMENTS_NODE)));
        nodes.add(node(NodeType.ROOT, "", IntStream.rangeClosed(1, labels.size()).toArray()));
        return new DeclareCommandsPacket(nodes, nodes.size() - 1);
    }

    void install() {
        PacketListenerManager packets = MinecraftServer.getPacketListenerManager();
        packets.setListener(ClientCommandChatPacket.class,
            (packet, body) -> run(((Avatar) body).player.api(), "/" + packet.message()));
        packets.setListener(ClientChatMessagePacket.class, (packet, body) -> CHAT.execute(
            () -> say(((Avatar) body).player.api(), packet.message())));
        packets.setListener(ClientSettingsPacket.class, (packet, body) -> {
            setLocale(((Avatar) body).player, packet.locale());
            SettingsListener.listener(packet, body);
        });
        packets.setListener(ClientTabCompletePacket.class, (packet, body) -> {
            String text = packet.text();
            int start = Math.max(text.lastIndexOf(' ') + 1, text.startsWith("/") ? 1 : 0);
            List<TabCompletePacket.Match> matches = sandbox.commands.complete(((Avatar) body).player.api(), text)
                .stream()
                .map(word -> new TabCompletePacket.Match(word, null))
                .toList();
            body.sendPacket(new TabCompletePacket(packet.transactionId(), start, text.length() - start, matches));
        });
    }

    /** A client's own chat is handled off the main thread. */
    void say(Player player, String line) {
        if (line.startsWith("/")) {
            run(player, line);
            return;
        }
        var event = new AsyncPlayerChatEvent(!sandbox.server.isPrimaryThread(), player, line, new HashSet<>());
        if (!sandbox.fire(event).isCancelled()) {
            String said = "<" + player.getName() + "> " + event.getMessage();
            sandbox.mainThread.post(() -> sandbox.players.broadcast(said));
        }
    }

    /** The player still has the old one during the event. */
    private void setLocale(SandboxPlayer player, String locale) {
        if (!locale.equals(player.locale)) {
            sandbox.fire(new PlayerLocaleChangeEvent(player.api(), locale));
        }
        player.locale = locale;
    }

    private void run(Player player, String line) {
        Log.SERVER.info(player.getName() + " issued server command: " + line);
        PlayerCommandPreprocessEvent event = sandbox.fire(new PlayerCommandPreprocessEvent(player, line));
        try {
            if (!event.isCancelled()) {
                sandbox.commands.dispatch(player, event.getMessage().substring(1));
            }
        } catch (CommandException e) {
            player.sendMessage("§cAn internal error occurred while attempting to perform this command");
            Log.SERVER.log(Level.SEVERE, e.getMessage(), e);
        }
    }

    private static Node node(NodeType type, String name, int... children) {
        Node node = new Node();
        node.flags = DeclareCommandsPacket.getFlag(type, type != NodeType.ROOT, false, type == NodeType.ARGUMENT);
        node.name = name;
        node.children = children;
        return node;
    }
}

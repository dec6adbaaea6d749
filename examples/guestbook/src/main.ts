import { MainThread, resourceText } from "charming-realm/kit";
import { MenuEntry, type Realm, RealmException, RealmService } from "java:dev.charmingrealm.api";
import { UUID } from "java:java.util";
import { Material } from "java:org.bukkit";
import type { CommandSender } from "java:org.bukkit.command";
import { Player } from "java:org.bukkit.entity";
import { JavaPlugin } from "java:org.bukkit.plugin.java";

export class Guestbook extends JavaPlugin {
  private mainThread: MainThread | undefined;
  /** By realm, and then by guest. They last until the server stops. */
  private readonly books = new Map<UUID, Map<UUID, MenuEntry>>();

  override onEnable(): void {
    const mainThread = new MainThread(this);
    this.mainThread = mainThread;
    const realms = this.getServer().getServicesManager().load(RealmService)!;

    const addCommand = (
      name: string,
      help: string,
      run: (player: Player, realm: Realm, text: string) => Promise<void>,
    ) =>
      realms.registerCommand(this, name, help, "", (sender, words) => {
        const realm = sender instanceof Player ? realms.getRealm(sender.getWorld()).orElse(null) : null;
        if (!(sender instanceof Player) || realm === null) sender.sendMessage("Go to a realm first.");
        else run(sender, realm, [...words].join(" ")).catch((error: unknown) => explain(sender, error));
      });

    addCommand("sign", "Writes in this realm's guestbook", async (player, realm, text) => {
      const entry = new MenuEntry(player.getUniqueId().toString(), Material.PAPER);
      this.bookOf(realm).set(player.getUniqueId(), entry.with("guest", player.getName()).with("text", text));
      player.sendMessage(`You have signed ${realm.getOwnerName()}'s guestbook.`);
    });
    addCommand("guestbook", "Shows this realm's guestbook", async (player, realm) => {
      await mainThread.when(realms.openRealmMenu(player, "guestbook", realm.getId()));
    });
    addCommand("return", "Visits a guest", async (player, _realm, guestId) => {
      const theirs = /^[\da-f-]{36}$/.test(guestId)
        ? await mainThread.when(realms.findRealmsOf(UUID.fromString(guestId)))
        : null;
      if (theirs === null || theirs.isEmpty()) player.sendMessage("That guest has no realm.");
      else await mainThread.when(realms.teleport(player, theirs.get(0).getId()));
    });

    realms.registerButtonType(this, "GUESTS", (_viewer, realm) =>
      realm.isPresent() ? [...this.bookOf(realm.get()).values()] : [],
    );
    realms.registerMenu(this, "guestbook", resourceText(this, "guestbook.yml"));
  }

  override onDisable(): void {
    this.mainThread?.close();
  }

  private bookOf(realm: Realm): Map<UUID, MenuEntry> {
    const book = this.books.get(realm.getId()) ?? new Map<UUID, MenuEntry>();
    this.books.set(realm.getId(), book);
    return book;
  }
}

function explain(sender: CommandSender, error: unknown): void {
  if (!(error instanceof RealmException)) throw error;
  sender.sendMessage(error.getMessage() ?? error.getKey());
}

import { Component } from "java:net.kyori.adventure.text";
import { ClickEvent } from "java:net.kyori.adventure.text.event";
import { MiniMessage } from "java:net.kyori.adventure.text.minimessage";
import { Placeholder, TagResolver } from "java:net.kyori.adventure.text.minimessage.tag.resolver";
import { StandardTags } from "java:net.kyori.adventure.text.minimessage.tag.standard";
import { GsonComponentSerializer } from "java:net.kyori.adventure.text.serializer.gson";
import { LegacyComponentSerializer } from "java:net.kyori.adventure.text.serializer.legacy";
import { ComponentSerializer } from "java:net.md_5.bungee.chat";
import { CommandSender } from "java:org.bukkit.command";
import { Player } from "java:org.bukkit.entity";
import type { Workers } from "charming-realm/kit";
import type { Configuration } from "../core/config/configuration.ts";
import type { Wording } from "../core/messages/languages.ts";
import { OTHER_PLACEHOLDER } from "../core/messages/markup.ts";
import { message, type Message, type Value } from "../core/messages/message.ts";
import { RecentMap } from "../core/recent-map.ts";
import { fillPlaceholder } from "./other-placeholders.ts";

/** It leaves every other tag as text. */
const SIMPLE_MARKUP = MiniMessage.builder()
  .tags(
    TagResolver.resolver(
      StandardTags.color(),
      StandardTags.decorations(),
      StandardTags.reset(),
      StandardTags.newline(),
    ),
  )
  .build();

const OTHER_PLACEHOLDERS = new RegExp(OTHER_PLACEHOLDER.source, "i");
const CLICK_OR_OTHER = new RegExp(`<click:[^>]*>|${OTHER_PLACEHOLDER.source}`, "gi");

/** Shows messages, each in its reader's language. */
export class Chat {
  private readonly legacy = LegacyComponentSerializer.builder()
    .hexColors()
    .useUnusualXRepeatedCharacterHexFormat()
    .build();

  /** Menus are drawn again and again with the same texts. */
  private readonly rendered = new RecentMap<string>(4000);

  constructor(private readonly configuration: Configuration) {}

  send(recipient: CommandSender, text: Message): void {
    const locale = recipient instanceof Player ? recipient.getLocale() : undefined;
    // An owner silences a message by emptying it.
    if (this.configuration.languages.word(text, locale).markup === "") return;
    if (recipient instanceof Player)
      this.sendComponent(recipient, this.render(message("chat-line", { message: text }), recipient));
    else for (const line of this.plainText(text).split("\n")) recipient.sendMessage(line);
  }

  /** With `§` codes, for what takes a string, such as a kick's reason. */
  legacyText(reader: Player, text: Message): string {
    const wording = this.configuration.languages.word(text, reader.getLocale());
    const key = keyOf(wording);
    const known = key.includes("%") && OTHER_PLACEHOLDERS.test(key) ? undefined : this.rendered.get(key);
    if (known !== undefined) return known;
    const legacy = this.legacy.serialize(this.componentOf(wording, reader));
    this.rendered.set(key, legacy);
    return legacy;
  }

  /** In the server's language. */
  plainText(text: Value): string {
    return typeof text === "string" ? text : this.legacy.serialize(this.render(text, undefined)).replace(/§./g, "");
  }

  private sendComponent(player: Player, component: Component): void {
    try {
      // As JSON, which is the one form that our copy of Adventure and every server's chat library share.
      player.spigot().sendMessage(...ComponentSerializer.parse(GsonComponentSerializer.gson().serialize(component)));
    } catch {
      // That library refuses some of MiniMessage's tags, such as `<nbt>`. The words and colours can still be shown.
      player.sendMessage(this.legacy.serialize(component));
    }
  }

  private render(text: Message, reader: Player | undefined): Component {
    return this.componentOf(this.configuration.languages.word(text, reader?.getLocale()), reader);
  }

  private componentOf({ markup, values, click }: Wording, reader: Player | undefined): Component {
    const tags = TagResolver.builder();
    for (const [tag, value] of values) {
      tags.resolver(
        Placeholder.component(tag, typeof value === "string" ? Component.text(value) : this.componentOf(value, reader)),
      );
    }
    let others = 0;
    // Only the owner's own text is searched, and what comes back is not read as markup.
    const tagOther = (token: string): string => {
      if (reader === undefined || token.startsWith("<")) return token;
      const tag = `other-${others++}`;
      tags.resolver(Placeholder.component(tag, this.legacy.deserialize(fillPlaceholder(reader, token))));
      return `<${tag}>`;
    };
    const filled = markup.includes("%") ? markup.replace(CLICK_OR_OTHER, tagOther) : markup;
    const component = parse(filled, tags.build());
    if (click === undefined) return component;
    const { action, command } = click;
    return component.clickEvent(action === "run" ? ClickEvent.runCommand(command) : ClickEvent.suggestCommand(command));
  }
}

/** Until the JVM has loaded and compiled the parser, one message costs the main thread milliseconds. */
export function warmUpMarkup(workers: Workers): void {
  void workers.run(() => {
    const name = Placeholder.component("name", Component.text("name"));
    for (let round = 0; round < 500; round++) {
      const component = MiniMessage.miniMessage().deserialize("<gray>[<gold>a<gray>]<reset> <green>b <name>", name);
      ComponentSerializer.parse(GsonComponentSerializer.gson().serialize(component));
      LegacyComponentSerializer.legacySection().serialize(component);
    }
  });
}

/** No value has a control character. */
function keyOf({ markup, values }: Wording): string {
  let key = markup;
  for (const value of values.values()) key += typeof value === "string" ? `\0${value}` : `\u0001${keyOf(value)}\u0002`;
  return key;
}

/** It must not throw: a listener tells a player of a refusal before it cancels their act. */
function parse(markup: string, values: TagResolver): Component {
  try {
    return MiniMessage.miniMessage().deserialize(markup, values);
  } catch {
    // MiniMessage shows most wrong tags as text, but throws for some, such as `<rainbow:-3>`.
    return SIMPLE_MARKUP.deserialize(markup, values);
  }
}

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
import type { Configuration } from "../core/config/configuration.ts";
import type { Wording } from "../core/messages/languages.ts";
import { type Message, message, type Value } from "../core/messages/message.ts";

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

/** Shows messages, each in its reader's language. */
export class Chat {
  private readonly legacy = LegacyComponentSerializer.builder()
    .hexColors()
    .useUnusualXRepeatedCharacterHexFormat()
    .build();

  constructor(private readonly configuration: Configuration) {}

  send(recipient: CommandSender, text: Message): void {
    const locale = recipient instanceof Player ? recipient.getLocale() : undefined;
    // An owner silences a message by emptying it.
    if (this.configuration.languages.word(text, locale).markup === "") return;
    if (recipient instanceof Player)
      this.sendComponent(recipient, this.render(message("chat-line", { message: text }), locale));
    else for (const line of this.plainText(text).split("\n")) recipient.sendMessage(line);
  }

  /** With `§` codes, for what takes a string, such as a kick's reason. */
  legacyText(reader: Player, text: Message): string {
    return this.legacy.serialize(this.render(text, reader.getLocale()));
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

  private render(text: Message, locale: string | undefined): Component {
    return componentOf(this.configuration.languages.word(text, locale));
  }
}

function componentOf({ markup, values, click }: Wording): Component {
  const tags = TagResolver.builder();
  for (const [tag, value] of values) {
    tags.resolver(Placeholder.component(tag, typeof value === "string" ? Component.text(value) : componentOf(value)));
  }
  const component = parse(markup, tags.build());
  if (click === undefined) return component;
  const { action, command } = click;
  return component.clickEvent(action === "run" ? ClickEvent.runCommand(command) : ClickEvent.suggestCommand(command));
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

# The players who are banned from a realm. common.yml explains the format.

title: title.banned

layout:
  - "xxxxixxxx"
  - "xPPPPPPPx"
  - "xPPPPPPPx"
  - "xPPPPPPPx"
  - "xPPPPPPPx"
  - "bxxpAnxxc"

buttons:
  P:
    type: MANAGE_MEMBER
    name: menu.player
    lore: menu.click-unban
    click: realm unban {player}
    when empty:
      item: structure_void
      name: menu.no-banned
  A:
    item: iron_bars
    name: menu.choose-ban
    click: open ban

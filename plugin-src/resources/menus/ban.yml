# The online players who could be sent out or banned. common.yml explains the format.

title: title.ban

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
    lore: menu.click-ban
    click: realm ban {player}
    when is-inside:
      lore: menu.click-ban-or-kick
      left: realm ban {player}
      right: realm kick {player}
    when empty:
      item: structure_void
      name: menu.no-strangers
  A:
    item: name_tag
    name: menu.ban-by-name
    click: ask ban

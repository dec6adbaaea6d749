# The online players who could be invited. common.yml explains the format.

title: title.invite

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
    lore: menu.click-invite
    click: realm invite {player}
    when invited:
      lore: menu.click-withdraw
      click: realm remove {player}
    when empty:
      item: structure_void
      name: menu.no-strangers
  A:
    item: name_tag
    name: menu.invite-by-name
    click: ask invite

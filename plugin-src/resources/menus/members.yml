# A realm's own people. common.yml explains the format.

title: title.members

layout:
  - "xxxxixxxx"
  - "xPPPPPPPx"
  - "xPPPPPPPx"
  - "xPPPPPPPx"
  - "xPPPPPPPx"
  - "bxxpInxxc"

buttons:
  P:
    type: MANAGE_MEMBER
    name: menu.player
    lore: menu.click-player
    click: open role
    when is-owner:
      lore: ""
      click: none
  I:
    item: writable_book
    name: menu.invite
    click: open invite
    when visitor: x

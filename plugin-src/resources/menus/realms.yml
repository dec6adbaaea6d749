# The realms that a player belongs to or is invited to. common.yml explains the format.

title: title.realms

layout:
  - "xxxxIxxxx"
  - "xRRRRRRRx"
  - "xRRRRRRRx"
  - "xRRRRRRRx"
  - "xRRRRRRRx"
  - "bxxpCnxxc"

buttons:
  I:
    item: bookshelf
    name: menu.realms
  R:
    type: LIST
    name: menu.own-realm
    lore: menu.click-own-realm
    left:
      - close
      - realm home {realm-id}
    right: open realm
    when invited:
      item: writable_book
      glow: true
      name: menu.invitation
      lore: menu.click-invitation
      left: realm accept {realm-id}
      right: realm decline {realm-id}
    when empty:
      item: structure_void
      name: menu.no-realms
  C:
    item: oak_sapling
    name: menu.create
    click: open create

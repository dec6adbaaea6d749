# The gifts that wait in a realm. common.yml explains the format.

title: title.inbox

layout:
  - "xxxxIxxxx"
  - "xGGGGGGGx"
  - "xGGGGGGGx"
  - "xGGGGGGGx"
  - "xGGGGGGGx"
  - "bxxpxnxxc"

buttons:
  I:
    item: chest
    name: menu.inbox-info
  G:
    type: INVENTORY
    name: menu.received
    lore: menu.click-claim
    click: claim
    when empty:
      item: structure_void
      name: menu.no-gifts

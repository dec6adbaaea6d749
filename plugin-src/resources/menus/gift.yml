# Sending a gift. common.yml explains the format.

title: title.gift

layout:
  - "xxxxixxxx"
  - "x.......x"
  - "x.N.G.S.x"
  - "x.......x"
  - "x.......x"
  - "bxxxxxxxc"

buttons:
  G:
    type: INVENTORY
    name: menu.parcel
    when empty:
      item: hopper
      name: menu.choose-gift
  N:
    item: writable_book
    name: menu.note
    click: note
  S:
    item: lime_concrete
    name: menu.send
    click: send
    when empty:
      item: gray_concrete
      name: menu.send
      lore: menu.choose-first

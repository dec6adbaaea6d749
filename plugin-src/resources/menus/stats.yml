# A realm's visits. common.yml explains the format.

title: title.stats

layout:
  - "xxxxIxxxx"
  - "xDDDDDDDx"
  - "xDDDDDDDx"
  - "x.......x"
  - "xPPPPPPPx"
  - "bxxxxxxxc"

buttons:
  I:
    item: map
    name: menu.totals
  D:
    type: LIST
    item: light_gray_stained_glass_pane
    name: menu.day
    when on:
      item: paper
  P:
    type: MANAGE_MEMBER
    name: menu.visitor
    lore: menu.click-player
    click: open role
    when empty:
      item: structure_void
      name: menu.no-visitors

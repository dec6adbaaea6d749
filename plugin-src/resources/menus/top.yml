# The first realms. common.yml explains the format.

title: title.top

layout:
  - "xxUxFxVxx"
  - "x...R...x"
  - "x..RRR..x"
  - "x.RRRRR.x"
  - "xRRRRRRRx"
  - "bxxxxxxxc"

buttons:
  U:
    item: nether_star
    name: menu.tab-popular
    lore: menu.click-select
    click: select popular
    when selected:
      glow: true
      lore: menu.selected
  F:
    item: poppy
    name: menu.tab-flowers
    lore: menu.click-select
    click: select flowers
    when selected:
      glow: true
      lore: menu.selected
  V:
    item: leather_boots
    name: menu.tab-visits
    lore: menu.click-select
    click: select visits
    when selected:
      glow: true
      lore: menu.selected
  R:
    type: LIST
    name: menu.ranked
    lore: menu.click-listing
    left:
      - close
      - realm visit {realm-id}
    right: realm flower {realm-id}
    shift-left: open realm
    when empty:
      item: structure_void
      name: menu.no-ranks

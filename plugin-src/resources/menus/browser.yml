# The public realms. common.yml explains the format.

title: title.browser

layout:
  - "xUxFxVxNx"
  - "xRRRRRRRx"
  - "xRRRRRRRx"
  - "xRRRRRRRx"
  - "xRRRRRRRx"
  - "bxxpSnxAc"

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
    item: clock
    name: menu.tab-recent
    lore: menu.click-select
    click: select recent
    when selected:
      glow: true
      lore: menu.selected
  N:
    item: oak_sapling
    name: menu.tab-newest
    lore: menu.click-select
    click: select newest
    when selected:
      glow: true
      lore: menu.selected
  R:
    type: LIST
    name: menu.listing
    lore: menu.click-listing
    left:
      - close
      - realm visit {realm-id}
    right: realm flower {realm-id}
    shift-left: open realm
    when empty:
      item: structure_void
      name: menu.no-listings
  S:
    item: name_tag
    name: menu.search
    click: search
    when searching:
      glow: true
      name: menu.searching
      click: clear-search
  A:
    item: flower_pot
    name: menu.flowers-left

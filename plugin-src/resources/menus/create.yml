# The presets, for a new realm. common.yml explains the format.

title: title.create
locked-item: gray_dye

layout:
  - "xxxxIxxxx"
  - "xWWWWWWWx"
  - "xWWWWWWWx"
  - "xWWWWWWWx"
  - "xWWWWWWWx"
  - "bxxpxnxxc"

buttons:
  I:
    item: oak_sapling
    name: menu.create-info
  W:
    type: WORLD_CREATE
    name: menu.preset
    lore: menu.click-create
    click: realm create {preset}

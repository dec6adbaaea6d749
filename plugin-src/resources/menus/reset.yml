# The presets, for a fresh world in place of the old one. common.yml explains the format.

title: title.reset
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
    item: tnt
    name: menu.reset
  W:
    type: WORLD_CREATE
    name: menu.preset
    lore: menu.click-reset
    click: realm reset {preset}

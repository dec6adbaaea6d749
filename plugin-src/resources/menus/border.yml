# A realm's levels. common.yml explains the format.

title: title.border

layout:
  - "xxxxixxxx"
  - "xLLLLLLLx"
  - "xLLLLLLLx"
  - "x.......x"
  - "x.S.H.T.x"
  - "bxxpxnxxc"

buttons:
  L:
    type: LIST
    item: gray_dye
    name: menu.level
    when reached:
      item: lime_dye
      name: menu.level-reached
    when next:
      item: emerald
      glow: true
      lore: menu.click-upgrade
      click: realm upgrade
  S:
    item: ender_eye
    name: menu.border-show
    click: realm border show
  H:
    item: glass
    name: menu.border-hide
    click: realm border hide
  T:
    item: hopper
    name: menu.limits
    click:
      - close
      - realm limits

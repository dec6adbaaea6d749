# What each role may do in a realm. common.yml explains the format.

title: title.rights

layout:
  - "xxOxMxVxx"
  - "xRRRRRRRx"
  - "xRRRRRRRx"
  - "xRRRRRRRx"
  - "xRRRRRRRx"
  - "bxxpxnxxc"

buttons:
  O:
    item: golden_helmet
    name: menu.tab-operator
    lore: menu.click-select
    click: select operator
    when selected:
      glow: true
      lore: menu.selected
  M:
    item: iron_helmet
    name: menu.tab-member
    lore: menu.click-select
    click: select member
    when selected:
      glow: true
      lore: menu.selected
  V:
    item: leather_helmet
    name: menu.tab-visitor
    lore: menu.click-select
    click: select visitor
    when selected:
      glow: true
      lore: menu.selected
  R:
    type: LIST
    name: menu.right-off
    lore: menu.click-allow
    click: realm allow {role} {right}
    when on:
      glow: true
      name: menu.right-on
      lore: menu.click-deny
      click: realm deny {role} {right}

# One realm, for its own people and for visitors. common.yml explains the format.

title: title.realm
locked-item: gray_dye

layout:
  - "xxxxixxxx"
  - "x.PSHUE.x"
  - "x.IRMBT.x"
  - "x.NDFOA.x"
  - "xY..G..Zx"
  - "bxxxQxxxc"

buttons:
  H:
    item: ender_pearl
    name: menu.go
    click:
      - close
      - realm visit {realm-id}
  P:
    item: iron_door
    name: menu.private
    lore: menu.click-public
    click: realm public
    when visitor: .
    when public:
      item: oak_door
      name: menu.public
      lore: menu.click-private
      click: realm private
  S:
    item: comparator
    name: menu.settings
    click: open settings
    when visitor: .
  U:
    item: beacon
    name: menu.border
    click: open border
    when visitor: .
  M:
    item: player_head
    name: menu.members
    click: open members
  R:
    item: golden_helmet
    name: menu.rights
    click: open rights
    when visitor: .
  I:
    item: writable_book
    name: menu.invite
    click: open invite
    when visitor: .
  B:
    item: iron_bars
    name: menu.banned
    click: open banned
    when visitor: .
  N:
    item: name_tag
    name: menu.rename
    click: ask rename
    when visitor: .
  D:
    item: oak_sign
    name: menu.describe
    click: ask describe
    when visitor: .
  O:
    item: item_frame
    name: menu.icon
    click: realm icon
    when visitor: .
  A:
    item: lodestone
    name: menu.setspawn
    click: realm setspawn
    when visitor: .
  E:
    item: chest
    name: menu.inbox
    click: open inbox
    when visitor: .
  T:
    item: map
    name: menu.stats
    click: open stats
    when visitor: .
  F:
    item: poppy
    name: menu.flower
    click: realm flower {realm-id}
    when member: .
  G:
    item: chest_minecart
    name: menu.gift
    click: open gift
    when member: .
  Y:
    item: tnt
    name: menu.reset
    click: open reset
    when not owner: .
  Z:
    item: lava_bucket
    name: menu.delete
    click: realm delete
    requires: owner
    when not owner: .
  Q:
    item: leather_boots
    name: menu.quit
    shift-left:
      - realm quit {realm-id}
      - open main
    when owner: x
    when not member: x

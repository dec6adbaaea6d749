# What /realm opens. common.yml explains the format.

title: title.main
locked-item: gray_dye

layout:
  - "xxxxxxxxx"
  - "x.......x"
  - "x.M.H.C.x"
  - "x.B.R.T.x"
  - "x.F.L.G.x"
  - "xxxxQxxxc"

buttons:
  H:
    item: red_bed
    name: menu.home
    click:
      - close
      - realm home {realm-id}
    when not has-realm:
      item: grass_block
      glow: true
      name: menu.first-realm
      click: open create
  M:
    item: comparator
    name: menu.manage
    click: open realm
    when not has-realm: .
  R:
    item: bookshelf
    name: menu.realms
    click: open realms
    when invited:
      glow: true
      lore: menu.invitations
  B:
    item: compass
    name: menu.browse
    click: open browser
  T:
    item: gold_ingot
    name: menu.top
    click: open top
  C:
    item: oak_sapling
    name: menu.create
    click: open create
    when not has-realm: .
  F:
    item: poppy
    name: menu.flower-here
    click: realm flower
    when not visiting: .
  G:
    item: chest_minecart
    name: menu.gift-here
    click: realm gift
    when not visiting: .
  L:
    item: ender_pearl
    name: menu.leave
    click:
      - close
      - realm leave
    when not in-realm: .
  Q:
    item: book
    name: menu.help
    click:
      - close
      - realm help

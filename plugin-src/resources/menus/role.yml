# What can be done to one player. common.yml explains the format.

title: title.role
locked-item: gray_dye

layout:
  - "xxxxPxxxx"
  - "x.......x"
  - "x..R.U..x"
  - "x..BKT..x"
  - "x.......x"
  - "bxxxxxxxc"

buttons:
  P:
    type: MANAGE_MEMBER
    name: menu.player
  U:
    item: lime_dye
    name: menu.promote
    click: realm promote {player}
    when is-operator:
      item: orange_dye
      name: menu.demote
      click: realm demote {player}
    when is-banned: .
    when invited: .
  R:
    item: shears
    name: menu.remove
    click:
      - realm remove {player}
      - back
    when invited:
      name: menu.withdraw
    when is-visitor: .
    when is-banned: .
  K:
    item: leather_boots
    name: menu.kick
    click: realm kick {player}
    when not is-inside: .
  B:
    item: iron_bars
    name: menu.ban
    click: realm ban {player}
    when is-banned:
      item: oak_fence_gate
      name: menu.unban
      click: realm unban {player}
  T:
    item: nether_star
    name: menu.transfer
    click: realm transfer {player}
    requires: owner
    when is-visitor: .
    when is-banned: .

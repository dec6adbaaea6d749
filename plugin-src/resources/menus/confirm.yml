# The question before a purchase, or before what is hard to undo. common.yml explains the format.

title: title.confirm

layout:
  - "xxxxxxxxx"
  - "x.......x"
  - "x...Q...x"
  - "x.Y...N.x"
  - "x.......x"
  - "bxxxxxxxc"

buttons:
  Q:
    item: paper
    name: menu.question
  Y:
    item: lime_concrete
    name: menu.yes
    lore: menu.question
    click:
      - realm confirm
      - back
  N:
    item: red_concrete
    name: menu.no
    click: back

title: "Guestbook of {realm}"

layout:
  - "xxxxxxxxx"
  - "xGGGGGGGx"
  - "bxxpxnxxc"

buttons:
  G:
    type: GUESTS
    name: "&e{guest}"
    lore: ["{text}", "&8Click to return the visit."]
    click: realm return {id}
    when empty:
      item: structure_void
      name: "Nobody has signed yet"

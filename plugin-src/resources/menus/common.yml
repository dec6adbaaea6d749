# What every menu shares. Type /realm admin reload to apply a change. Delete a file to get the shipped one back.
#
# A menu's layout is up to six rows of nine characters. Each character is a button, and a dot is an empty slot.
# A menu's own buttons come before these. A new file, such as shop.yml, is opened by the action "open shop".
# A menu may have a title, a sound for its buttons, and a locked-item that its locked buttons show.
#
# A button may have:
#   type                     UNLOCKED (the usual), LOCKED, or a list: LIST, MANAGE_MEMBER, WORLD_CREATE, INVENTORY
#   item, amount, glow, model-data, head (viewer or owner)
#   name, lore, unlock       a key of the locale files, your own text, or your text by language: { en: Shop, de: Laden }
#   click                    one action or a list; also left, right, shift-left, shift-right and drop
#   sound                    a sound's name, or none
#   permission, requires     it is locked without this node; without this right, or for all but a member or the owner
#   when <condition>         keys that replace these, or another character that stands in; also "when not <condition>"
#
# Actions: open <menu>, back, close, next-page, previous-page, realm <sub-command>, ask <sub-command> (which takes its
# last words from the chat), player <command>, console <command>. docs/menus.md lists conditions and placeholders.

sound: ui.button.click

buttons:
  x:
    item: gray_stained_glass_pane
  b:
    item: spruce_door
    name: menu.back
    click: back
  p:
    item: arrow
    name: menu.previous
    click: previous-page
    when first-page: x
  n:
    item: arrow
    name: menu.next
    click: next-page
    when last-page: x
  c:
    item: barrier
    name: menu.close
    click: close
  i:
    name: menu.info
    head: owner

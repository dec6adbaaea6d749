# A realm's settings. common.yml explains the format.

title: title.settings

layout:
  - "xxxxixxxx"
  - "xSSSSSSSx"
  - "xSSSSSSSx"
  - "xSSSSSSSx"
  - "xSSSSSSSx"
  - "bxxpxnxxc"

buttons:
  S:
    type: LIST
    name: menu.setting
    lore: menu.click-setting
    left: realm set {setting} {next}
    right: realm set {setting} {previous}
    drop: realm set {setting} default
    when on:
      glow: true

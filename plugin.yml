name: CharmingRealm
version: "${version}"
main: dev.charmingrealm.bukkit.CharmingRealm
api-version: "1.16"
description: A private world for each player.

commands:
  realm:
    description: Create and visit your own world.
    usage: /realm help

permissions:
  charmingrealm.command.create:
    description: Use /realm create.
    default: true
  charmingrealm.command.home:
    description: Use /realm home.
    default: true
  charmingrealm.command.leave:
    description: Use /realm leave.
    default: true

# What /realm create can make. Each section is a preset: add, rename or delete them, then type /realm admin reload.
# A change is for new realms only. A realm keeps the land that it began with, however far it grows.
# Each world in the folder "templates" is a preset too. It needs a section only for a price, an icon or the like.
#
#   land               forest, desert, jungle, taiga, grove, plains, flat or void
#   icon               the item that stands for it
#   price              such as: 500 money, 10 levels, 16 diamond. It is free if this is left out.
#   restricted         true: only for players who are given charmingrealm.preset.<name>
#   seed               a number or a word. Another seed gives another place of the same kind.
#   unique             true: each realm gets a seed of its own, and takes longer to create
#   biome              the colours, weather and mobs, if they are not to be the land's own
#   hills, water, trees, plants, ores, caves
#                      from 0 to 300, where 100 is the usual amount. Not for flat and void.
#   layers             for flat, from the bottom up
#   islet              for void, the radius of the ground under the spawn
#   template           a world in "templates" to start from. One with the preset's name is used without this key.
#   surround-template  true: the land goes on beyond the template's chunks, in place of void

forest:
  land: forest
  icon: oak_sapling
  seed: 2

desert:
  land: desert
  icon: cactus
  seed: 9

jungle:
  land: jungle
  icon: jungle_sapling
  seed: 10

taiga:
  land: taiga
  icon: spruce_sapling
  seed: 11

grove:
  land: grove
  icon: snow_block
  seed: 14

plains:
  land: plains
  icon: oxeye_daisy
  seed: 24

flat:
  land: flat
  icon: grass_block
  layers: [bedrock, 59 stone, 3 dirt, grass_block]

void:
  land: void
  icon: glass
  islet: 5

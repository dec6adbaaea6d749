# Charming Realm. Type /realm admin reload to apply a change. If a file has a mistake, nothing changes.
# The plugin never rewrites this file. A key that is left out has the value shown here.
# A time is a number with a unit, such as 30s, 10m, 1.5h or 7d. The messages are in the folder "locales".

language:
  # For the console, and for players whose language has no file: en, zh-CN, zh-TW, or a file of your own.
  default: en
  # Whether each player reads the language of their own game. If false, everyone reads the default.
  follow-client: true

creation:
  # What /realm create makes when no preset is named: a section of presets.yml, or a world in "templates".
  default-preset: forest
  # Whether anyone may visit a new realm. Its owner changes that with /realm public and /realm private.
  public: false
  # The threads that copy world files. There are always this many, and up to max-threads while work is waiting.
  threads: 3
  # Also how many realms are made at once. Further requests wait in the queue, and all are served in order.
  max-threads: 5
  # The most requests that the queue holds, those that are being worked on included. More are refused.
  queue-limit: 200

travel:
  # Players who leave a realm or are sent out arrive at this world's spawn. If it is not loaded, the main world serves.
  exit-world: world
  # Whether a player who logged out in a realm that has been unloaded since is taken back there. If false, they stay at the exit.
  return-at-login: true
  # Whether a player who dies in a realm, and has no bed, respawns at its arrival point. If false, they respawn at the exit.
  respawn-in-realm: true
  # Who is put back at the arrival point when they fall into a realm's void: visitors or everyone.
  void-rescue: visitors

members:
  # The most operators and members that one realm may have. Its owner does not count.
  limit: 50

invitations:
  # How long an invitation can be accepted. The time runs on while the player or the server is offline.
  expire-after: 1d
  # The most invitations that one realm may have open at once.
  limit: 20

# What each role may do, unless a realm's owner says otherwise with /realm allow and /realm deny.
# The owner always has every right, and banned players have none.
#   interact    doors, buttons, crafting tables, reading      pickup    picking things up
#   build       placing, breaking and changing things         drop      dropping things
#   containers  chests, furnaces, taking things               teleport  ender pearls and chorus fruit
#   redstone    working redstone devices                      invite    /realm invite
#   animals     animals and villagers                         ban       /realm kick, ban and unban
#   monsters    fighting monsters                             promote   /realm promote, demote and remove
#   vehicles    boats and minecarts                           control   /realm public, private, allow and deny
#   pvp         fighting players who have this right too
roles:
  operator:
    [interact, build, containers, redstone, animals, monsters, vehicles, pickup, drop, teleport, invite, ban, promote]
  member: [interact, build, containers, redstone, animals, monsters, vehicles, pickup, drop, teleport]
  visitor: [interact]

protection:
  # Whether the machines of mods (fake players) act as members. If false, they can do nothing in a realm.
  machines-may-act: true
  # A player is not told the same refusal again sooner than this.
  message-interval: 3s
  # More blocks that the right "interact" is enough for, such as [bell, "create:hand_crank"].
  harmless-blocks: []
  # Other plugins' commands that take the right "build" inside a realm, such as [sethome, //set].
  build-commands: []

commands:
  # How long /realm confirm waits.
  confirm-within: 30s
  # The length of a page of /realm help and /realm list.
  lines-per-page: 8

realms:
  # How many realms a player may own. A permission such as charmingrealm.limit.realms.3 takes its place.
  limit: 1

display:
  # How each player is shown a border of their own, and how a menu's title is changed. The choice is logged at the start.
  # "auto" takes the first way that works. To try one first, name it: api, protocollib, arclight, or the server's
  # revision, such as v1_19_R3. With "none", all in a realm see its world's real border, and menus are reopened.
  adapter: auto

border:
  # How many blocks wider each level is than the one before, unless it says otherwise. Sizes are even numbers.
  increment: 32
  # A realm starts at level 1, and /realm upgrade buys the next. Add or remove levels at the end.
  # Each may have a "size" (the side of the square) or an "increment" of its own. Each but the first needs a price:
  # free, or any of "500 money" (needs Vault and an economy), "10 levels" (of experience) and items, as "16 diamond".
  # A change of size applies to the realms that already have that level.
  levels:
    1:
      size: 64
    2:
      price: 5 levels, 64 cobblestone
    3:
      price: 10 levels, 32 coal
    4:
      price: 15 levels, 32 iron_ingot
    5:
      price: 20 levels, 32 gold_ingot
    6:
      price: 25 levels, 8 diamond
    7:
      price: 30 levels, 16 diamond
  # How long the border is seen to grow after an upgrade.
  growth-time: 5s
  # A player's screen turns red this many blocks from the border.
  warning-distance: 0
  # While the border moves, it also turns red within the distance that the border covers in this time.
  warning-time: 15s
  # A player outside the border is brought back. One who cannot be moved takes this damage twice a second for each
  # block that they are beyond the buffer. 0 turns it off.
  damage: 0.2
  damage-buffer: 5

# The world folders and zips in the folder "templates". /realm admin template checks them.
templates:
  # A template whose world is larger than this, unpacked, is refused.
  max-size: 1GB
  # So is one with more files and folders than this.
  max-files: 20000
  # A realm gets the chunks inside the largest border, and this many blocks more on each side as scenery.
  margin: 64

worlds:
  # How long a realm stays loaded once it is empty.
  unload-after: 5m
  # The most realms that are loaded at once. The one that has been empty for longest makes way; if none is empty, no more are loaded.
  max-loaded: 100
  # How much of each 50 ms tick the plugin's longer jobs share. More makes realms sooner and leaves the server less.
  milliseconds-per-tick: 0.5

# A line of real blocks at the edge of each realm. It moves with the border, and never replaces a player's block.
boundary:
  # If it is turned off again, each realm's boundary is taken down when the realm is next loaded.
  enabled: false
  # A square lies just outside the border, out of reach. A circle lies inside, where players can break it.
  shape: square
  # A full, solid block.
  material: stone_bricks
  # From 1 to 8 blocks above the ground.
  height: 1

bin:
  # How long a deleted or reset world can be brought back with /realm admin restore. Then it is removed for good.
  keep-for: 14d
  # The most worlds that one player may delete or reset in 24 hours, so that nobody can fill the disk that way.
  daily-limit: 10

# What a realm's owner changes with /realm set.
settings:
  # They hold until the owner chooses otherwise, except where the realm's template has changed that game rule.
  defaults:
    # peaceful, easy, normal or hard.
    difficulty: normal
    # cycle; sunrise, day, noon, sunset, night, midnight or a time such as "15:30"; or follow:<world>, to keep in step.
    time: cycle
    # cycle, clear, rain or thunder.
    weather: cycle
    # "on" gives every role the right "pvp". With "off", only those have it that list it under "roles".
    pvp: off
    # Game rules. One that this version of Minecraft lacks is ignored.
    keep-inventory: off
    immediate-respawn: off
    regeneration: on
    fall-damage: on
    fire-damage: on
    drowning-damage: on
    freeze-damage: on
    death-messages: on
    sleeping-percentage: 100
    # Which mobs appear by themselves: on, animals, monsters or off. Breeding, eggs and spawners work regardless.
    mob-spawning: on
    mob-griefing: on
    mob-drops: on
    phantoms: on
    patrols: on
    raids: on
    wandering-traders: on
    wardens: on
    fire-spread: on
    vines-spread: on
    block-drops: on
    random-tick-speed: 3
  # These have their default in every realm, whatever was chosen, such as [pvp, keep-inventory].
  locked: [random-tick-speed]

# The most that a realm may hold: one number, or one for each level, of which the last holds for all higher levels.
# A number may be "unlimited". Delete a line to lift that limit. What is already there is never removed.
limits:
  # Any block, such as observer or "create:mechanical_drill".
  blocks:
    hopper: [32, 48, 64, 96, 128]
    spawner: [4, 6, 8, 12, 16]
  # Any mob, vehicle or decoration, such as cow, hopper_minecart or item_frame, or one of the four groups here.
  entities:
    animals: [60, 80, 100, 150, 200]
    monsters: 100
    villager: [16, 24, 32, 48, 64]
    vehicles: [24, 32, 48, 64]
    decorations: [100, 150, 200, 300, 400]

# A realm has no Nether or End of its own. "closed": its portals lead nowhere, and say so.
# "shared": they take players to the server's own, and tell them that they have left the realm.
portals:
  nether: closed
  end: closed

# Zips of realms, in the folder "backups". See /realm admin backup, backups and rollback.
backups:
  # How often a realm that is in use is backed up, or off. A loaded realm's turn comes at its next unload.
  every: 1d
  # How many scheduled backups each realm keeps, and as many again of those that staff asked for.
  keep: 3

# Idle realms go to the bin. /realm admin purge 90d shows which would, and asks before it acts.
purge:
  # A realm is idle once it has not been loaded, and neither its owner nor a member has logged in, for this long.
  # With a time such as 180d, that is checked every hour. With off, only the command purges.
  idle-after: off
  # Never purged: the realms of these players (names or UUIDs), and these realms (ids).
  exempt: []
  # Realms at this level or higher are never purged; or off.
  exempt-from-level: off

# Flowers, visits and the lists of public realms. The menus are in the folder "menus".
social:
  # Where a day begins, for flowers and popularity: server, a zone such as Europe/Berlin, or an offset such as UTC+8.
  time-zone: server
  # How many flowers each player may give a day. A permission such as charmingrealm.limit.flowers.10 takes its place.
  daily-flowers: 3
  # A visitor who comes back sooner than this is not counted again.
  visit-gap: 10m
  # Popularity counts each visitor once a day. A realm's score is its popularity and its flowers, each times its weight.
  popularity-weight: 1
  flower-weight: 3

gifts:
  # How many gifts can wait in a realm's inbox.
  inbox-size: 56
  # An item that takes more than this to store, such as a box full of books, stays with its sender.
  max-size: 16KB

# What one player may do: up to "burst" at once, and from then on so many a minute.
rate-limits:
  # Commands and clicks in menus.
  actions:
    burst: 40
    per-minute: 300
  # Visits to realms that are not loaded on this server.
  loads:
    burst: 10
    per-minute: 12

# A change in this section takes a restart. To take your realms along, first run /realm admin migrate.
database:
  # sqlite, which needs no set-up, or mysql, which is also for MariaDB. The rest of this section is for mysql.
  type: sqlite
  host: localhost
  port: 3306
  name: minecraft
  user: minecraft
  password: ""
  table-prefix: charmingrealm_
  # disabled, preferred, required, verify-ca or verify-identity.
  ssl: preferred
  # A database that does not answer for this long counts as away, until it answers again.
  timeout: 10s
  pool:
    size: 4
    # Each connection is replaced at this age, and tested this often while it is idle.
    lifetime: 30m
    keep-alive: 45s
  # For the driver, such as { allowPublicKeyRetrieval: true }.
  properties: {}

# Several servers behind BungeeCord or Velocity that share one MySQL database.
network:
  # These two take a restart. The name must be the one that the proxy has for this server.
  enabled: false
  server-name: ""
  # false makes this server a lobby, which is given no realms.
  hosts-realms: true
  # A server that has not reported for this long counts as down. Keep it the same on all servers.
  down-after: 15s
  # A new realm goes to the server with the lowest sum: for each player, each TPS below 20, each loaded realm, and each
  # realm that it was given in the last 30 seconds.
  weights:
    player: 1
    lost-tps: 10
    loaded-realm: 0.5
    new-realm: 2

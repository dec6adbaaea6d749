# Charming Realm's messages in English. Type /realm admin reload to apply a change.
# The plugin never rewrites this file. A message that is left out has its shipped text, and one set to "" is not sent.
# Colours: &a, &#55ff55, #55ff55, or MiniMessage tags such as <green> and <gradient:red:blue>. Keep the quotes.
# A word in braces is filled in by the plugin. For another language, copy this file to de.yml, pt-BR.yml and so on.

# Goes around every message that a player is sent.
chat-line: "&8[&6Realm&8]&r {message}"

words:
  comma: ", "
  none: "none"
  and-more: "{list} and {count} more"
  did-you-mean: " Did you mean &e{suggestion}&c?"

time:
  second: "1 second"
  seconds: "{count} seconds"
  minutes: "{count} minutes"
  hours: "{count} hours"
  days: "{count} days"

role:
  owner: "Owner"
  operator: "Operator"
  member: "Member"
  visitor: "Visitor"
  banned: "Banned"

button:
  accept: "<hover:show_text:'Become a member'>&a&l[Accept]"
  decline: "<hover:show_text:'Turn the invitation down'>&c&l[Decline]"
  confirm: "<hover:show_text:'Go ahead'>&a&l[Confirm]"
  visit: "<hover:show_text:'Teleport there'>&b[Go there]"
  previous: " &b[Previous]"
  next: " &b[Next]"
  refund: " <hover:show_text:'Pay the player this amount'>&a[Refund]"
  dismiss: " <hover:show_text:'The player already has the money'>&c[Dismiss]"
  restore: "<hover:show_text:'Bring this world back'>&a[Restore]"

page:
  footer: "&7Page {page} of {pages}{previous}{next}"

usage:
  command: "<hover:show_text:'Click to type it'>&e{words}"
  required: "<{label}>"
  optional: "[{label}]"
  line: "&cUsage: {usage}"
  line-with-from: "&cUsage: {usage} &7[from <owner>]"

argument:
  player: "player"
  realm: "realm"
  preset: "preset"
  role: "role"
  right: "right"
  page: "page"
  page-or-command: "page or command"
  switch: "on or off"
  level: "level"
  payment: "payment"
  verdict: "refund or dismiss"
  page-or-template: "page or template"
  player-or-realm: "player or realm"
  name: "name"
  text: "text"
  item: "item"
  owner-or-id: "owner or id"
  page-or-owner: "page or owner"
  setting: "setting"
  value: "value"
  backup: "backup"
  time: "time"

command:
  players-only: "&cOnly a player can use this command."
  no-permission: "&cYou do not have permission to use /realm {command}."
  unknown: "&cThere is no /realm {command}.{hint} Type /realm help for the list."
  incomplete: "&c/realm {command} needs one of these after it: &e{words}"
  wrong-argument: '&cExpected {expected}, not "{typed}".{hint}'
  console-needs-argument: "&cThe console must name a player."
  needs-from: "&cName the realm: end the command with &efrom <owner>&c."
  no-target: "&cYou have no realm yet. Type /realm create to make one, or end the command with &efrom <owner>&c."
  failed: "&cSomething went wrong. The server's console has the details."
  unavailable: "&cRealms are unavailable, because their database could not be opened."
  stopping: "&cRealms are shutting down. Please try again later."

help:
  title: "&6Commands"
  entry: "{usage} &7{description}"
  help: "Lists the commands, or explains one"
  create: "Makes your own world"
  home: "Takes you to your realm"
  visit: "Takes you to another player's realm"
  leave: "Takes you out of the realm"
  list: "Lists your realms and invitations"
  info: "Shows a realm's people and rights"
  invite: "Asks a player to become a member"
  accept: "Accepts an invitation"
  decline: "Turns an invitation down"
  quit: "Gives up your role in a realm"
  promote: "Raises a player by one role"
  demote: "Lowers a player by one role"
  remove: "Ends a membership or an invitation"
  kick: "Sends a player out of the realm"
  ban: "Keeps a player out of the realm"
  unban: "Lifts a ban"
  transfer: "Gives the realm to one of its members"
  public: "Lets anyone visit"
  private: "Lets only members in"
  allow: "Gives a role a right"
  deny: "Takes a right from a role"
  confirm: "Goes ahead with your last request"
  admin-reload: "Reads the settings and messages again"
  admin-why: "Explains a player's last refusal"
  admin-bypass: "Lets you act as owner of every realm"
  menu: "Opens the menu"
  upgrade: "Buys a wider border"
  border-show: "Shows you the borders of realms"
  border-hide: "Hides the borders of realms from you"
  admin-setlevel: "Sets a realm's level, for free"
  admin-payments: "Lists the money that is owed or in doubt"
  admin-settle: "Refunds or dismisses such a payment"
  admin-template: "Check the templates, and list their versions, sizes and problems"
  admin-create: "Makes a realm for a player, free of charge"
  admin-load: "Loads a realm"
  admin-unload: "Moves a realm's players out, then saves and unloads it"
  rename: 'Names the realm; "" clears the name'
  describe: 'Describes the realm; "" clears the text'
  icon: "Sets the realm's icon to an item, or the one you hold"
  setspawn: "Makes players arrive where you stand"
  reset: "Gives the realm a fresh world"
  delete: "Deletes the realm"
  admin-delete: "Deletes any player's realm"
  admin-bin: "Lists the deleted and reset worlds"
  admin-restore: "Brings a deleted or reset world back"
  set: "Changes a setting, such as time or pvp"
  settings: "Lists the realm's settings"
  limits: "Shows how many hoppers, animals and so on the realm may have"
  admin-backup: "Backs up one realm, or all"
  admin-backups: "Lists a realm's backups"
  admin-rollback: "Gives a realm the world of a backup"
  admin-purge: "Lists idle realms, and offers to delete them"

create:
  started: "&7Creating your realm from {preset}..."
  done: "&aYour realm is ready."
  in-progress: "&cYour realm is still being created."
  cancelled: "&cAnother plugin cancelled the creation of your realm."
  preset-forbidden: "&cYou do not have permission to use the preset {preset}."
  queued: "&7You are number {place} in the queue. You keep your place while you stay online."
  queue-full: "&cThe queue for new realms is full (limit: {limit}). Try again in a moment."
  left-queue: "&cYou left the server, so you lost your place in the queue."
  bar-waiting: "&eWaiting for your realm: number {place} in the queue"
  bar-working: "&aCreating your realm: {percent}%"
  not-opened: "&cThe realm was made, but could not be opened. Type /realm home to try again."
  given: "&aA realm has been made for you. Type /realm home to go there."
  done-for: "&aMade a realm for {player}: {id}"
  other-in-progress: "&cA realm is already being created for {player}."
  other-at-limit: "&c{player} may not own another realm."
  started-paid: "&7Creating your realm from {preset}, for &f{price}&7..."

template:
  missing: "&cThe template {name} does not exist. The presets are: {presets}.{hint}"
  unusable: "&cThe template {name} cannot be used: {reason}."
  unknown: "&cThere is no template {name}. The templates are: {templates}.{hint}"
  none: "&7There are no templates. Put a world folder or a zip in plugins/CharmingRealm/templates."
  checking: "&7Checking the templates…"
  title: "&6Templates: {usable} of {count} can be used"
  usable: "&a{name} &7({version}; {size}): ready. A realm gets {kept} of its {chunks} chunks, {copy}."
  refused: "&c{name} &7({version}; {size}): &crefused: {reason}."
  warning: "&e  Note: {warning}."
  version: "Minecraft {name}, data version {number}"
  version-number: "data version {number}"
  version-old: "Minecraft 1.8 or older"
  version-unknown: "version unknown"
  size-unknown: "size unknown"
  spawn-in-void: "it has no chunk at its spawn (x {x}, z {z}), so players arrive over the void"
  misplaced: "{count} of its chunks were saved for another place, as happens when a region file is renamed"
  old-level: "level.dat is missing, so level.dat_old is used"
  left-out: "{file} is left out, since this server cannot make a file of that name"

realm:
  none-of: "&c{player} has no realm."
  gone: "&cThat realm no longer exists."
  folder-missing: "&cThe realm's folder, {name}, is missing."
  unreadable: "&cThe realm's folder, {name}, is unreadable: {reason}."
  newer: "&cThe realm was saved by a newer Minecraft than this server (data version {found}, not {supported})."
  title: "{owner}'s realm"
  title-numbered: "{owner}'s realm {number}"
  title-named: '{owner}''s realm "{name}"'
  no-such: '&c{player} has no realm with the name or number "{name}".'
  which: "&e{name} could mean several realms. Type one of these in its place: {realms}"
  which-own: "&eYou have several realms. Stand in the one that you mean, or end the command with &ffrom&e and one of these: {realms}"

travel:
  no-realm: "&cYou have no realm yet. Type /realm create to make one."
  home: "&aWelcome to your realm."
  arrived: "&aWelcome to {owner}'s realm."
  left: "&aYou have left the realm."
  not-in-realm: "&cYou are not in a realm."
  blocked: "&cYou cannot be teleported right now."
  moved-out: "&eYou may no longer be in {owner}'s realm, so you were moved out."
  expelled: "You had to leave the realm, and could not be teleported."
  closed: "The realm that you were in has closed."

list:
  title: "&6Your realms"
  entry: "<hover:show_text:'{address}'>&f{realm}</hover> &7({role}) {visit}"

info:
  title: "<hover:show_text:'{id}'>&6{realm}</hover> &7({access})"
  created: "&7Created: &f{time} ago, from {preset}"
  operators: "&7Operators: &f{players}"
  members: "&7Members: &f{players}"
  invited: "&7Invited: &f{players}"
  banned: "&7Banned: &f{players}"
  rights: "&7{role} rights: &f{rights}"
  description: "&f{description}"
  icon: "&7Icon: &f{icon}"
  level: "&7Level: &f{level}, {size} blocks wide"

player:
  unknown: "&cNobody named {name} has been on this server.{hint}"
  ambiguous: "&c{name} could be any of {names}. Type the name with its exact capitals."

people:
  yourself: "&cYou cannot do that to yourself."
  not-member: "&c{player} is not a member of {owner}'s realm."
  is-banned: "&c{player} is banned from {owner}'s realm. Lift the ban first, with /realm unban."
  full: "&cThat realm cannot have more members: the limit is {limit}."
  role-set: "&a{player}'s role in {owner}'s realm is now {role}."
  role-given: "&eYour role in {owner}'s realm is now {role}."

invite:
  sent: "&aYou have invited {player} to {owner}'s realm. They have {time} to accept."
  from-owner: "&e{owner} invites you to join their realm. {accept} {decline} &7({time} left)"
  from-other: "&e{inviter} invites you to join {owner}'s realm. {accept} {decline} &7({time} left)"
  already-member: "&c{player} already belongs to {owner}'s realm."
  pending: "&c{player} is already invited, and has not answered yet."
  too-many: "&cA realm can have only {limit} open invitations. Withdraw one with /realm remove."
  withdrawn: "&a{player}'s invitation is withdrawn."

accept:
  done: "&aYou are now a member of {owner}'s realm. {visit}"
  notice: "&a{player} has joined {owner}'s realm."
  none: "&cYou have no such invitation. It may have expired or been withdrawn."
  lapsed: "&cThat invitation has lapsed, because its sender may no longer invite."
  which: "&eYou have several invitations. Click one, or type /realm {command} <owner>.<newline>{invitations}"

decline:
  done: "&aYou have declined the invitation to {owner}'s realm."
  notice: "&e{player} has declined your invitation."

quit:
  done: "&aYou no longer belong to {owner}'s realm."
  notice: "&e{player} has quit your realm."
  owner: "&cAn owner cannot quit. Type /realm leave to go out, or /realm transfer to give the realm away."
  not-member: "&cYou are not a member of {owner}'s realm."
  none: "&cYou are not a member of anyone else's realm."
  which: "&eYou belong to the realms of {owners}. Type /realm quit <owner>."

promote:
  highest: "&c{player} is already an Operator. Only /realm transfer makes an Owner."
  invite-first: "&c{player} is not a member, and is not visiting the realm. Ask them with /realm invite."

remove:
  done: "&a{player} no longer belongs to {owner}'s realm."
  notice: "&eYou no longer belong to {owner}'s realm."

kick:
  done: "&a{player} was sent out of {owner}'s realm."
  notice: "&eYou were sent out of {owner}'s realm."
  absent: "&c{player} is not in {owner}'s realm."

ban:
  done: "&a{player} is now banned from {owner}'s realm."
  notice: "&cYou have been banned from {owner}'s realm."
  already: "&c{player} is already banned from {owner}'s realm."

unban:
  done: "&a{player} is no longer banned from {owner}'s realm."
  not-banned: "&c{player} is not banned from {owner}'s realm."

transfer:
  question: "&eThis gives {realm} to {player} for good. {owner} stays on as an Operator."
  done: "&a{realm} now belongs to {player}."
  notice: "&a{realm} is now yours."
  not-member: "&cA realm can only go to one of its members. Invite {player} first."
  has-realm: "&c{player} already owns as many realms as they may."
  is-owner: "&c{player} owns that realm already."
  has-realm-offline: "&c{player} already owns as many realms as they may. If they have a higher limit, try again while they are online."

confirm:
  ask: "{question}<newline>&7Type &e/realm confirm &7within {time}. {confirm}"
  nothing: "&cThere is nothing to confirm. If you were too late, type the command again."

access:
  public: "public"
  private: "private"
  made-public: "&a{owner}'s realm is now public: anyone who is not banned may visit."
  made-private: "&a{owner}'s realm is now private: only its members may enter."
  allowed: "&aIn {owner}'s realm, the role {role} now has the right {right}."
  denied: "&aIn {owner}'s realm, the role {role} no longer has the right {right}."
  fixed-role: "&cThe owner always has every right, and the banned have none. Choose operator, member or visitor."

denied:
  interact: "&cYou may not use that in this realm."
  build: "&cYou may not build or change anything in this realm."
  containers: "&cYou may not open containers or take things in this realm."
  redstone: "&cYou may not work the redstone in this realm."
  animals: "&cYou may not handle or harm the animals and villagers of this realm."
  monsters: "&cYou may not fight monsters in this realm."
  vehicles: "&cYou may not use boats or minecarts in this realm."
  pickup: "&cYou may not pick things up in this realm."
  drop: "&cYou may not drop things in this realm."
  teleport: "&cYou may not use ender pearls or chorus fruit in this realm."
  pvp: "&cYou may not fight players in this realm."
  invite: "&cYou may not invite players to this realm."
  ban: "&cYou may not kick, ban or unban players in this realm."
  promote: "&cYou may not change roles in this realm."
  control: "&cYou may not change this realm's settings."
  banned: "&cYou are banned from that realm."
  private: "&cThat realm is private."
  outranked: "&cYou can only act on roles below your own."
  owner-only: "&cOnly the realm's owner can do that."
  victim-protected: "&cThat player cannot be fought in this realm."
  unknown-realm: "&cThat realm is not ready yet."
  locked: "&cThis server lets no realm change that."

bypass:
  enabled: "&eBypass is on: you act as the owner of every realm, until you switch it off or log out."
  disabled: "&aBypass is off."

why:
  title: "&6{player} was last refused {time} ago: &f{act}"
  place: "&7That was in {owner}'s realm, where their role was {role}."
  lacks-right: "&7It takes the right &f{right}&7, which roles.{role} in config.yml does not list. {owner} can give it: &e/realm allow {role} {right}"
  right-withdrawn: "&7It takes the right &f{right}&7, which that realm has taken from the role. {owner} can give it back: &e/realm allow {role} {right}"
  told: "&7They were told: {refusal}"
  permission: "&7They lack the permission &f{permission}&7."
  nothing: "&7Charming Realm has not refused {player} anything lately."

reload:
  done: "&aThe settings and messages are reloaded."
  refused: "&cNothing was reloaded, and the last good settings still hold. Mend the above, then reload again."
  more: "&7The console has {count} more."

# What the owner is told about mistakes in config.yml and in these files.
file:
  place: "{file}, line {line}"
  mistake: "&c{place}: {text}"
  warning: "&e{place} (warning): {text}"
  wrong-value: "{key} must be {expected}, but it is {found}.{hint}"
  unknown-key: "There is no key {key}.{hint}"
  repeated-key: "{key} is already set on line {line}."
  not-a-section: "{key} takes a value, not more keys. Check the indentation, and put quotes around text that starts with a brace."
  no-keys: 'The file must be made of lines such as "key: value".'
  syntax: "This is not YAML ({reason}). Check the quotes and the indentation here and on the line above: {source}"
  tab: "The line is indented with a tab. YAML takes only spaces."
  guessed-encoding: "The file is not UTF-8, so it was read as {encoding}. Save it as UTF-8 to be sure of its text."
  wrong-encoding: 'This line is not valid {encoding}. Save the file as UTF-8, or name its encoding in a first line such as "# encoding: windows-1251".'
  unknown-encoding: "Java knows no encoding named {encoding}. Save the file as UTF-8."
  unknown-name: "{key} names {name}, which this server does not have.{hint}"
  no-value: "{key} has no value, so its default is used."
  unknown-placeholder: "{key} has no placeholder {placeholder}. It has: {known}"
  placeholder-in-tag: "In {key}, {placeholder} is not filled in, because only a hover tag takes placeholders."
  not-used: "It is not used. Settings go in config.yml, presets in presets.yml, and messages in files such as locales/de.yml or locales/pt-BR.yml."
  empty: "It is empty. Delete it to get the shipped file back."
  same-language: "{other} is for the same language. Keep one of the two."
  too-large: "It is larger than 1 MB."
  unreadable: "It cannot be read: {reason}."
  not-written: "It could not be written: {reason}."
  using-last-good: "Until {file} is mended and reloaded, its last good version is used."
  using-defaults: "Until {file} is mended and reloaded, defaults stand in for what could not be read."
  level-missing: "Level {level} is there, but level {missing} is not."
  level-without-price: "Level {level} has no price. To give it away, write price: free"
  size-and-increment: "{key} has both a size and an increment. Keep one of the two."
  free-and-more: "{key} is both free and not. Write cents after a point, as in 0.50 money"

expected:
  flag: "true or false"
  name: "a name"
  outside-world: "the name of a world that is not a realm"
  material: "the name of a material, such as oak_door"
  one-of: "one of {words}"
  whole-number: "a whole number from {least} to {most} (digits only)"
  duration: "a time from {least} to {most} with its unit, such as 30s, 10m, 1.5h or 7d"
  text: "text in quotes"
  section: "a section that holds {keys}"
  number: "a number from {least} to {most}"
  entries: 'indented lines such as "name: value"'
  price: "free, or amounts with their units and no thousands separator, such as 1500 money, 10 levels, 16 diamond"
  even-number: "an even number from {least} to {most} (digits only)"
  size: "a size from {least} to {most} with its unit, such as 500MB or 1.5GB"
  seed: "a number or a word"
  percent: "a whole number from 0 to 300, where 100 is the usual amount"
  biome: "the name of a biome, such as flower_forest"
  layer: 'a list of blocks that this server has, each with its thickness, such as "bedrock, 3 dirt, grass_block"'
  id: "an id of 36 characters, such as 0f8fad5b-d9cb-469f-a165-70867728950e"
  instant: "a date and time such as 2024-05-01T12:00:00Z"
  switch: "on or off"
  setting: "the name of a setting, as /realm settings lists them"
  time-of-day: "cycle, sunrise, day, noon, sunset, night, midnight, a time such as 15:30, or follow:world"
  limit: "a whole number up to {most} (digits only) or unlimited, or a list of those with one for each level"
  numeric-seed: "a whole number of at most 64 bits"
  or-off: "off, or {expected}"

found:
  text: '"{text}"'
  list: "a list"
  section: "a section"
  empty: "empty"

limit:
  none: "&aThere are no limits in {realm}."
  reached: "&cThis realm has reached its limit for {name}, which is {limit}. See /realm limits."
  title: "&6Limits of {realm} &7(level {level})"
  entry: "&7{name}: &f{count} of {limit}{next}"
  uncounted: "&7{name}: &fat most {limit}{next}"
  next: " &7({limit} at the next level)"
  lifted: " &7(no limit at the next level)"
  counting: "&cThis realm is still being counted for its limits. Try again in a moment."
  impossible: "{key} cannot be limited, because that would destroy players' things."
  repeated: "{key} is another name for {name}, which has a limit already."
  no-value: "{key} has no value, so it is not limited."
  unknown: "{key}: {name} is not known here. The limit holds if a mod or a later version has it.{hint}"

menu:
  title-none: "&8You have no realm yet"
  title-private: "&8{owner}'s realm: &4private"
  title-public: "&8{owner}'s realm: &2public"
  create: "&aCreate your realm"
  home: "&aGo home"
  public: "&aLet anyone visit"
  private: "&cAdmit members only"
  help: "&eList the commands"

border:
  shown: "&aYou now see the borders of realms."
  hidden: "&aThe borders of realms are now hidden from you. They still stop you."
  cannot-hide: "&cThis server cannot hide the border from one player."

upgrade:
  current: "&7{owner}'s realm is at level &e{level}&7 and &e{size}&7 blocks wide."
  next: "&7Level &e{level}&7 is &e{size}&7 blocks wide. Price: &e{price}"
  question: "&aYou have enough. Buy it?"
  highest: "&7{owner}'s realm is at the highest level, &e{level}&7, and &e{size}&7 blocks wide."
  console: "&cOnly a player can pay. Use /realm admin setlevel."
  changed: "&cThe level or its price has changed, so nothing was charged. Type /realm upgrade again."
  done: "&aThe realm is now at level {level} and {size} blocks wide."
  announced: "&a{player} has raised this realm to level {level}, {size} blocks wide."
  set: "&a{owner}'s realm is now at level {level} and {size} blocks wide."
  no-such-level: "&cThere is no level {level}. The highest is {highest}."

price:
  free: "free"
  not-for-sale: "not for sale"
  money: "{count} money"
  level: "1 experience level"
  levels: "{count} experience levels"
  items: "{count} × {item}"

payment:
  too-dear: "&7That costs &e{price}&7.<newline>{shortfall}"
  missing: "&cYou still need {missing}."
  missing-with-items: "&cYou still need {missing}. &7Items that are named, enchanted, damaged or filled do not count, nor do armour and the off hand."
  busy: "&cYour last purchase is still under way."
  dead: "&cYou must be online and alive to pay."
  no-economy: "&cMoney needs Vault and an economy plugin, and this server has none running."
  unknown-item: "&cThe price names {item}, which is not an item on this server."
  faulty-price: "&cThat is not for sale until a mistake in its price is mended."
  declined: "&cThe economy declined the payment ({reason}). Nothing was charged."
  no-answer: "&cThe economy failed ({reason}), so nothing was bought. If money is missing, staff can refund payment {id}."
  refunded: "&eA purchase did not go through, so you have been given back {price}."
  refund-held: "&cThe economy did not confirm your refund of {price}. Staff can see it as payment {id}."
  make-room: "&eMake room in your inventory, and the rest of your refund will follow."

ledger:
  title: "&6Payments to settle &7(/realm admin settle, with the id and refund or dismiss)"
  empty: "&aNo money is owed or in doubt."
  entry: "&e{id}&7, {time} ago: {state}{refund}{dismiss}"
  charging: "In doubt: {player} may have been charged {price} for nothing."
  refunding: "In doubt: {player} may not have got a refund of {price}."
  owed: "{player} is owed {price}, which the economy has not taken."
  waiting: "&ePayments whose money is owed or in doubt: {count}. See /realm admin payments."
  refund-failed: "&cThe refund of {price} for payment {id} failed: {reason} (see /realm admin payments)"
  unknown: "&cNo single payment to settle has the id {id}. See /realm admin payments."
  refunded: "&aPayment {id} is settled: {player} has been given {price}."
  dismissed: "&aPayment {id} is settled, with no refund of {price} to {player}."
  not-refunded: "&cThe economy did not confirm the refund of {price} to {player}, so payment {id} stays on the list."

# Why a template or a backup cannot be used. Each stands for {reason} in another message.
fault:
  empty: "it is empty"
  not-a-world: "it is neither a world folder nor a zip"
  other-archive: "it is packed as {format}, not as a zip; unpack it first"
  inner-archive: "it holds another archive, {file}, instead of a world; unpack that first"
  no-level: "it has no level.dat, so it is not a world"
  too-deep: "its world, {folder}, is more than one folder down"
  several-worlds: "it holds several worlds ({folders}); make each a template of its own"
  bedrock: "it is a Bedrock Edition world, which a Java server cannot load"
  newer: "it is from a newer Minecraft than this server ({version}; the server's is {supported})"
  no-terrain: "it is empty: its region folder holds no chunks"
  terrain-elsewhere: "its chunks are in {folder}, not in a folder named region beside level.dat"
  out-of-reach: "none of its chunks is within {reach} blocks of its spawn (x {x}, z {z}); set the spawn with /setworldspawn"
  old-format: "{file} is in a format from before Minecraft 1.2; open the world once in Minecraft 1.12 to convert it"
  linear-format: "{file} is in the Linear format; convert the world to .mca files"
  too-large: "it is {size} unpacked, over the limit of {limit} (templates.max-size in config.yml)"
  too-many-files: "it has more files and folders than the limit of {limit} (templates.max-files in config.yml)"
  link: "{file} is a link"
  special-file: "{file} is not an ordinary file"
  leaves-folder: "its entry {file} leads outside the folder"
  twice: "it holds {file} twice"
  unreadable: "{file} is unreadable ({reason})"
  cut-off: "{file} is cut off"
  corrupt: "{file} is corrupt"
  checksum: "{file} is corrupt: it does not match the zip's checksum"
  not-gzip: "{file} is not compressed with gzip, so the game cannot read it"
  no-world-data: "{file} holds no world data"
  zip-cut-off: "the zip is cut off, as by an upload that did not finish"
  zip-corrupt: "the zip is corrupt"
  zip-split: "the zip is one part of a split archive"
  zip-password: "the zip has a password"
  zip-method: "{file} is packed with the method {method}; unpack the zip, or pack it again with Deflate"
  region-header: "{file} is corrupt: its header gives the chunk {x}, {z} no place of its own"
  chunk-cut-off: "{file} is cut off: the chunk {x}, {z} lies past its end"
  chunk-unfinished: "the chunk {x}, {z} in {file} is cut off"
  chunk-corrupt: "the chunk {x}, {z} in {file} is corrupt"
  chunk-file-missing: "{file}, which holds the chunk {x}, {z}, is missing"
  chunk-too-large: "the chunk {x}, {z} in {file} is over the limit of {limit} for one chunk"
  chunk-compression: "the chunk {x}, {z} in {file} has a compression that this server cannot read ({kind})"
  chunk-newer: "the chunk {x}, {z} in {file} is from a newer Minecraft than this server (data version {found}; the server's is {supported})"
  changing: "its files changed while they were being read; try again when they are at rest"
  not-written: "its copy could not be written ({reason})"

worlds:
  full: "&cToo many realms are in use (limit: {limit}). Try again in a moment."
  wrong-folder: "&cThe server opened {name} in another folder, {folder}, so it was closed again. Realms cannot run on this server."
  loaded: "&a{realm} is loaded."
  already-loaded: "&e{realm} was already loaded."
  unloaded: "&a{realm} is saved and unloaded."
  not-loaded: "&e{realm} is not loaded."
  unload-refused: "&cThe server refused to unload {realm}. Another plugin may be keeping it loaded."

preset:
  unknown-terrain: "&cThis realm's land ({terrain}) needs a newer release of Charming Realm."
  generator-ignored: "&cThis server ignored the plugin's generator and made ordinary terrain, so no realm was created. Early builds of Arclight do that: the server needs an update."
  foreign-terrain: "The world {world} is growing ordinary terrain, because the server is not using the plugin's generator. Update Arclight, or keep realms out of any world manager."
  not-unloaded: "&cThe preset could not be finished, because another plugin kept its world from being unloaded."
  no-template: '{preset} is not on offer until the template {template} exists. For generated land, give it a line such as "land: forest".{hint}'
  unused-key: "{key} has no effect on this preset's land."
  too-many-layers: "{key} may have at most {layers} layers, and {height} blocks in all."
  no-footing: "{key} ends with {block}, which nobody can stand on. Layers go from the bottom up."
  loose-layer: "{key} has {block} with nothing solid under it, so it would fall or flow away."
  not-solid: "{key} must be a solid block that this server has, but it is {block}.{hint}"

profile:
  renamed: "&aIt is now {realm}."
  name-cleared: "&a{realm} no longer has a name."
  described: "&aThe description of {realm} is now: &f{description}"
  description-cleared: "&a{realm} no longer has a description."
  icon-set: "&aThe icon of {realm} is now {icon}."
  icon-cleared: "&a{realm} no longer has an icon of its own."
  arrival-set: "&aPlayers now arrive here in {realm}."
  too-long: "&cThat has {length} characters, and the most is {limit}."
  forbidden-character: "&cThat has a section sign or a control character, which cannot be shown as text."
  invisible: "&cThat needs at least one letter, digit or symbol."
  number: "&cA name cannot be a number, since numbers tell a player's realms apart."
  taken: '&c{owner} already has a realm named "{name}".'
  or-quote: '{reason} &7If "from" is part of your text, put the whole text in quotes.'
  empty-hand: "&cHold an item, or name one: /realm icon oak_sapling"
  unknown-item: "&cThere is no item named {name}.{hint}"
  not-there: "&cStand in {realm}, where players should arrive."
  unsafe: "&cThis is not a safe place to arrive. Stand in the middle of a solid block, with two free blocks above it."
  outside: "&cThis place is outside the realm's border."

reset:
  question: "&eThis replaces the world of &f{realm}&e, and all that is in it, with a fresh one from {preset}. Its people, level and settings stay. Staff can bring the old world back for {time}."
  done: "&a{realm} has been reset. Staff can bring the old world back for {time}."
  notice: "&e{realm} has been reset."
  price: "{question} It costs &f{price}&e."
  price-changed: "&cThe price has changed since you asked, so nothing was reset. Type the command again."
  in-progress: "&cThat realm is already being reset."

delete:
  question: "&eThis deletes &f{realm}&e with all that is in it. Staff can bring it back for {time}."
  done: "&a{realm} has been deleted. Staff can bring it back for {time}."
  notice: "&e{realm} has been deleted."

bin:
  title: "&6The bin, newest first"
  entry: "&f{realm}&7, {reason} {time} ago, {left} left: &8{id} {restore}"
  deleted: "deleted"
  reset: "reset"
  replaced: "replaced by a restore"
  empty: "&7The bin is empty."
  too-often: "&cYou can delete or reset only {limit} times a day. Try again in {time}."
  not-unloaded: "&cThe server would not unload {realm}, so nothing was changed. Another plugin may be holding it."
  not-moved: "&cThe folder {folder} could not be moved, so nothing was changed: {reason}."
  in-the-way: "&cThe folder {folder} is in the way, and belongs to no realm. Move it elsewhere first."
  unsettled: "&cThat realm is closed, because its folders could not be put back after a fault. The server's console has the details."

restore:
  done: "&a{realm} has been restored."
  replaced: "&a{realm} has been restored. The world that it had until now is in the bin."
  notice: "&aStaff have brought back {realm}. {visit}"
  nothing: "&cThe bin has nothing of {name}. Type /realm admin bin for the list."
  gone: "&cThat world is no longer in the bin."
  no-note: "&cThat world has no realm.yml, so its owner and its terrain are not known."
  bad-note: "&cNothing was restored. {finding}"
  other-realm: "&cThat world's realm.yml is of another realm, {id}."

set:
  done: "&aIn {realm}, {setting} is now {value}."
  done-for-eyes: "&aIn {realm}, {setting} is now {value}. &7On this server that changes only what players see."
  locked: "&cThis server keeps {setting} at {value} in every realm."
  shared: "&cThis server has one {setting} for all its worlds, so a realm cannot change it."
  too-old: "&cThis server's version of Minecraft does not have {setting}."
  no-world: "&cThere is no world {world} to follow. The worlds are: {worlds}.{hint}"
  pvp-notice: "&ePlayers can now hurt each other in this realm."

settings:
  title: "&6Settings of {realm} &7(/realm set changes one)"
  world: "&eWorld: &7{settings}"
  players: "&ePlayers: &7{settings}"
  mobs: "&eMobs: &7{settings}"
  blocks: "&eBlocks: &7{settings}"
  entry: "<hover:show_text:'{description}'>&7{setting} &f{value}"
  locked-entry: "<hover:show_text:'{description}'>&8{setting} {value} (locked)"

setting:
  difficulty: "How dangerous monsters and hunger are"
  time: "Whether the time of day runs, stands still, or follows another world"
  weather: "Whether the weather changes, or stays as chosen"
  pvp: "Whether players can hurt each other"
  keep-inventory: "Whether players keep their items when they die"
  immediate-respawn: "Whether players respawn without the death screen"
  regeneration: "Whether players heal when they are fed"
  fall-damage: "Whether falling hurts"
  fire-damage: "Whether fire and lava hurt"
  drowning-damage: "Whether players can drown"
  freeze-damage: "Whether powder snow hurts"
  death-messages: "Whether deaths are announced"
  sleeping-percentage: "How many in a hundred players must sleep to skip the night"
  mob-spawning: "Which mobs appear by themselves: all, animals, monsters or none"
  mob-griefing: "Whether mobs change blocks and pick up items"
  mob-drops: "Whether mobs drop loot"
  phantoms: "Whether phantoms come for the sleepless"
  patrols: "Whether pillager patrols appear"
  raids: "Whether raids can start"
  wandering-traders: "Whether wandering traders appear"
  wardens: "Whether shriekers call wardens"
  fire-spread: "Whether fire spreads and burns out"
  vines-spread: "Whether vines spread"
  block-drops: "Whether broken blocks drop items"
  random-tick-speed: "How fast crops grow and leaves decay"

portal:
  nether-closed: "&cA realm has no Nether of its own, so this portal leads nowhere."
  end-closed: "&cA realm has no End of its own, so this portal leads nowhere."
  players-only: "&cNo mount or vehicle can leave a realm through a portal."
  left: "&eYou have left the realm for a world that the whole server shares. No portal leads back: type /realm home."

edge:
  move: "&cYou cannot go beyond the realm's border."
  act: "&cThat is beyond the realm's border."

allowance:
  none: "&cYou may not own a realm on this server."
  one: "&cYou already have a realm. Type /realm home to go there."
  reached: "&cYou cannot have another realm: your limit is {limit}."

backup:
  done: "&a{realm} is backed up as {name} ({size})."
  later: "&e{realm} is in use, so it will be backed up at its next unload. /realm admin unload forces that."
  all-question: "&eThis backs up every realm, which takes as much disk as they do."
  all: "&aRealms to back up: {count}. They are taken one at a time, and the loaded ones at their next unload."
  title: "&6Backups, newest first"
  entry: "&f{name}&7, {time} ago, {size} {restore}"
  none: "&7That realm has no backups."
  unknown: "&cThat realm has no backup {name}. Type /realm admin backups for the list."
  not-written: "&cThe backup {name} could not be written: {reason}."
  unusable: "&cThe backup {name} cannot be restored, so nothing was changed: {reason}."
  skipped: "The realm {id} was not backed up. {reason}"

purge:
  needs-time: "&cSay how long a realm must have been idle, as in /realm admin purge 90d."
  nothing: "&aNo realm has been idle for {time}, other than exempt ones."
  entry: "&f{realm} &7(level {level}), last loaded {time} ago"
  more: "&7and {count} more"
  question: "&eRealms idle for {time}: {count}. This deletes them. Staff can bring them back for {kept}."
  done: "&aPurged {purged} of {count}."

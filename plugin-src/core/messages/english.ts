/** Every text that a player sees. `&` starts a colour code, and `{name}` stands for a value. */
export const ENGLISH = {
  "command.playersOnly": "&cOnly a player can use this command.",
  "command.noPermission": "&cYou do not have permission to use /realm {command}.",
  "command.unknown": "&cThere is no /realm {command}. Type /realm help for the list.",
  "command.usage": "&cUsage: /realm {usage}",
  "command.failed": "&cSomething went wrong. The server's console has the details.",
  "command.unavailable": "&cRealms are unavailable, because their database could not be opened.",
  "command.stopping": "&cRealms are shutting down. Please try again later.",

  "help.create": "&e/realm create [preset] &7makes your own world",
  "help.home": "&e/realm home &7takes you there",
  "help.leave": "&e/realm leave &7takes you back to the main world",

  "create.started": "&7Creating your realm from {preset}...",
  "create.done": "&aYour realm is ready.",
  "create.inProgress": "&cYour realm is still being created.",
  "create.alreadyOwner": "&cYou already have a realm. Type /realm home to go there.",
  "create.cancelled": "&cAnother plugin cancelled the creation of your realm.",
  "create.presetForbidden": "&cYou do not have permission to use the preset {preset}.",

  "template.missing": "&cThe template {name} does not exist. The presets are: {presets}.",
  "template.notFolder": "&cThe template {name} is not a folder. An archive must be unpacked first.",
  "template.empty": "&cThe template {name} is an empty folder.",
  "template.noLevel": "&cThe template {name} has no level.dat, so it is not a world folder.",
  "template.noTerrain": "&cThe template {name} is empty: its region folder holds no chunks.",
  "template.unreadable": "&cThe template {name} is unreadable: {file}: {reason}.",
  "template.newer":
    "&cThe template {name} is from a newer Minecraft than this server (data version {found}, not {supported}).",
  "template.copyFailed": "&cThe template {name} could not be copied: {file}: {reason}.",

  "realm.folderMissing": "&cThe realm's folder, {name}, is missing.",
  "realm.unreadable": "&cThe realm's folder, {name}, is unreadable: {file}: {reason}.",
  "realm.newer": "&cThe realm was saved by a newer Minecraft than this server (data version {found}, not {supported}).",

  "travel.noRealm": "&cYou have no realm yet. Type /realm create to make one.",
  "travel.home": "&aWelcome to your realm.",
  "travel.left": "&aYou have left the realm.",
  "travel.notInRealm": "&cYou are not in a realm.",
  "travel.blocked": "&cYou cannot be teleported right now.",
  "travel.kicked": "The realm that you were in has closed.",

  "protection.build": "&cOnly the owner can build in this realm.",
} as const;

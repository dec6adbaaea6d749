name: CharmingRealm
version: "${version}"
main: dev.charmingrealm.bukkit.CharmingRealm
api-version: "1.16"
description: A private world for each player.
softdepend: [PlaceholderAPI, ProtocolLib, Vault]

commands:
  realm:
    description: Create your own world, and share it.
    usage: /realm help

# Written from plugin-src/core/commands/tree/ by `npx vitest run test/core -u`.
permissions:
  charmingrealm.command.menu:
    description: Use /realm menu.
    default: true
  charmingrealm.command.help:
    description: Use /realm help.
    default: true
  charmingrealm.command.create:
    description: Use /realm create.
    default: true
  charmingrealm.command.home:
    description: Use /realm home.
    default: true
  charmingrealm.command.visit:
    description: Use /realm visit.
    default: true
  charmingrealm.command.leave:
    description: Use /realm leave.
    default: true
  charmingrealm.command.list:
    description: Use /realm list.
    default: true
  charmingrealm.command.info:
    description: Use /realm info.
    default: true
  charmingrealm.command.invite:
    description: Use /realm invite.
    default: true
  charmingrealm.command.accept:
    description: Use /realm accept.
    default: true
  charmingrealm.command.decline:
    description: Use /realm decline.
    default: true
  charmingrealm.command.quit:
    description: Use /realm quit.
    default: true
  charmingrealm.command.promote:
    description: Use /realm promote.
    default: true
  charmingrealm.command.demote:
    description: Use /realm demote.
    default: true
  charmingrealm.command.remove:
    description: Use /realm remove.
    default: true
  charmingrealm.command.kick:
    description: Use /realm kick.
    default: true
  charmingrealm.command.ban:
    description: Use /realm ban.
    default: true
  charmingrealm.command.unban:
    description: Use /realm unban.
    default: true
  charmingrealm.command.transfer:
    description: Use /realm transfer.
    default: true
  charmingrealm.command.public:
    description: Use /realm public.
    default: true
  charmingrealm.command.private:
    description: Use /realm private.
    default: true
  charmingrealm.command.allow:
    description: Use /realm allow.
    default: true
  charmingrealm.command.deny:
    description: Use /realm deny.
    default: true
  charmingrealm.command.rename:
    description: Use /realm rename.
    default: true
  charmingrealm.command.describe:
    description: Use /realm describe.
    default: true
  charmingrealm.command.icon:
    description: Use /realm icon.
    default: true
  charmingrealm.command.setspawn:
    description: Use /realm setspawn.
    default: true
  charmingrealm.command.reset:
    description: Use /realm reset.
    default: true
  charmingrealm.command.delete:
    description: Use /realm delete.
    default: true
  charmingrealm.command.set:
    description: Use /realm set.
    default: true
  charmingrealm.command.settings:
    description: Use /realm settings.
    default: true
  charmingrealm.command.limits:
    description: Use /realm limits.
    default: true
  charmingrealm.command.upgrade:
    description: Use /realm upgrade.
    default: true
  charmingrealm.command.border:
    description: Use /realm border show and /realm border hide.
    default: true
  charmingrealm.command.browse:
    description: Use /realm browse.
    default: true
  charmingrealm.command.flower:
    description: Use /realm flower.
    default: true
  charmingrealm.command.gift:
    description: Use /realm gift.
    default: true
  charmingrealm.command.inbox:
    description: Use /realm inbox.
    default: true
  charmingrealm.command.top:
    description: Use /realm top.
    default: true
  charmingrealm.command.stats:
    description: Use /realm stats.
    default: true
  charmingrealm.command.confirm:
    description: Use /realm confirm.
    default: true
  charmingrealm.admin.reload:
    description: Use /realm admin reload.
    default: op
  charmingrealm.admin.why:
    description: Use /realm admin why.
    default: op
  charmingrealm.admin.bypass:
    description: Use /realm admin bypass.
    default: op
  charmingrealm.admin.status:
    description: Use /realm admin status.
    default: op
  charmingrealm.admin.doctor:
    description: Use /realm admin doctor.
    default: op
  charmingrealm.admin.history:
    description: Use /realm admin history.
    default: op
  charmingrealm.admin.create:
    description: Use /realm admin create.
    default: op
  charmingrealm.admin.load:
    description: Use /realm admin load.
    default: op
  charmingrealm.admin.unload:
    description: Use /realm admin unload.
    default: op
  charmingrealm.admin.setlevel:
    description: Use /realm admin setlevel.
    default: op
  charmingrealm.admin.delete:
    description: Use /realm admin delete.
    default: op
  charmingrealm.admin.bin:
    description: Use /realm admin bin.
    default: op
  charmingrealm.admin.restore:
    description: Use /realm admin restore.
    default: op
  charmingrealm.admin.template:
    description: Use /realm admin template.
    default: op
  charmingrealm.admin.backup:
    description: Use /realm admin backup.
    default: op
  charmingrealm.admin.backups:
    description: Use /realm admin backups.
    default: op
  charmingrealm.admin.rollback:
    description: Use /realm admin rollback.
    default: op
  charmingrealm.admin.purge:
    description: Use /realm admin purge.
    default: op
  charmingrealm.admin.payments:
    description: Use /realm admin payments.
    default: op
  charmingrealm.admin.settle:
    description: Use /realm admin settle.
    default: op
  charmingrealm.admin.move:
    description: Use /realm admin move.
    default: op
  charmingrealm.admin.drain:
    description: Use /realm admin drain.
    default: op
  charmingrealm.admin.migrate:
    description: Use /realm admin migrate.
    default: op
  charmingrealm.admin.import:
    description: Use /realm admin import.
    default: op
  charmingrealm.command.*:
    description: Use every command of players.
    default: false
    children:
      charmingrealm.command.menu: true
      charmingrealm.command.help: true
      charmingrealm.command.create: true
      charmingrealm.command.home: true
      charmingrealm.command.visit: true
      charmingrealm.command.leave: true
      charmingrealm.command.list: true
      charmingrealm.command.info: true
      charmingrealm.command.invite: true
      charmingrealm.command.accept: true
      charmingrealm.command.decline: true
      charmingrealm.command.quit: true
      charmingrealm.command.promote: true
      charmingrealm.command.demote: true
      charmingrealm.command.remove: true
      charmingrealm.command.kick: true
      charmingrealm.command.ban: true
      charmingrealm.command.unban: true
      charmingrealm.command.transfer: true
      charmingrealm.command.public: true
      charmingrealm.command.private: true
      charmingrealm.command.allow: true
      charmingrealm.command.deny: true
      charmingrealm.command.rename: true
      charmingrealm.command.describe: true
      charmingrealm.command.icon: true
      charmingrealm.command.setspawn: true
      charmingrealm.command.reset: true
      charmingrealm.command.delete: true
      charmingrealm.command.set: true
      charmingrealm.command.settings: true
      charmingrealm.command.limits: true
      charmingrealm.command.upgrade: true
      charmingrealm.command.border: true
      charmingrealm.command.browse: true
      charmingrealm.command.flower: true
      charmingrealm.command.gift: true
      charmingrealm.command.inbox: true
      charmingrealm.command.top: true
      charmingrealm.command.stats: true
      charmingrealm.command.confirm: true
  charmingrealm.admin.*:
    description: Use every command of staff.
    default: false
    children:
      charmingrealm.admin.reload: true
      charmingrealm.admin.why: true
      charmingrealm.admin.bypass: true
      charmingrealm.admin.status: true
      charmingrealm.admin.doctor: true
      charmingrealm.admin.history: true
      charmingrealm.admin.create: true
      charmingrealm.admin.load: true
      charmingrealm.admin.unload: true
      charmingrealm.admin.setlevel: true
      charmingrealm.admin.delete: true
      charmingrealm.admin.bin: true
      charmingrealm.admin.restore: true
      charmingrealm.admin.template: true
      charmingrealm.admin.backup: true
      charmingrealm.admin.backups: true
      charmingrealm.admin.rollback: true
      charmingrealm.admin.purge: true
      charmingrealm.admin.payments: true
      charmingrealm.admin.settle: true
      charmingrealm.admin.move: true
      charmingrealm.admin.drain: true
      charmingrealm.admin.migrate: true
      charmingrealm.admin.import: true

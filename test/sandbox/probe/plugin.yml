name: Probe
version: "1.0"
main: probe.Probe
api-version: "1.16"
commands:
  probe:
    aliases: [pr]
    usage: "Usage: /<command> <name>"
  guarded:
    permission: probe.op
    permission-message: "No <permission> for you"
permissions:
  probe.everyone:
    default: true
    children: [probe.child]
  probe.child:
    default: false
  probe.op: {}
  probe.guests:
    default: not op
  probe.nobody:
    default: false

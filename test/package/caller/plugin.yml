name: Caller
version: "1"
main: caller.Caller
api-version: "1.16"
depend: [CharmingRealm]
commands:
  call: {}

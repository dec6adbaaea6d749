name: NoNewRealms
version: "1.0.0"
main: com.example.nonewrealms.NoNewRealms
api-version: "1.16"
depend: [CharmingRealm]

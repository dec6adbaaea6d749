name: DigRace
version: "${version}"
main: com.example.digrace.DigRace
api-version: "1.16"

commands:
  race:
    description: Starts a race to dig.

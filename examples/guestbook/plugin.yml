name: Guestbook
version: "${version}"
main: com.example.guestbook.Guestbook
api-version: "1.16"
depend: [CharmingRealm]

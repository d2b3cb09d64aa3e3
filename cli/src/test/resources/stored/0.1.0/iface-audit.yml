own: app.**
contracts:
  store:
    description: The host creates stores by reflection.
    applies-to: {subtype-of: lib.Store}
    class: [public, final]
    requires:
      - public new()
      - public static final String ID
    overrides: [toString]
    severity: warning
boundaries:
  storage: {from: app.Main, through: lib.Store, severity: note}
rules:
  stub-implementation: error
  swapped-parameters: off
ignore:
  - rule: missing-class
    subject: app.Legacy#make
    jar: app
    reason: Only loaded on the old server.
  - {rule: missing-field, target: "lib.Log#*", reason: No longer needed.}
api:
  exclude-packages: ["**.internal"]

contracts:
  store: &store
    description: The host creates stores by reflection.
    applies-to: {subtype-of: lib.Store, named: "app.**"}
    class: [public, not final]
    requires:
      - public new()
      - "@lib.Marks.Id public static final String ID"
      - protected void start() throws java.io.IOException
      - static Self of(..)
      - <T extends Number & Comparable<T>> java.util.List<? extends T>[] all(java.util.Map<? super String, T[]>, int...)
      - any-access declared java.util.List<_> _
      - long[] get(final String key, @lib.Marks.NonNull String fallback)
    optional: int close()
    overrides: [toString]
    implements: java.lang.Comparable<Self>
    parameter-names: true
  marked:
    <<: *store
    applies-to: {annotated-with: lib.Marks.Id}
    policy: exact
    severity: warning
  shaped:
    applies-to: {named: "**"}
    policy: lenient
    like: [lib.Shape, lib.Store, "lib.Store.Listener<String>"]
    any-of: [sided, store]
    none-of: sided
    all-of: [sided]
  sided: {requires: Number side}
boundaries:
  storage: {from: app.Main, through: lib.Store, severity: note}
rules:
  stub-implementation: error
  swapped-parameters: off
ignore:
  - rule: [missing-class, method-removed]
    subject: app.*#main
    target: "lib.Gone#make()Ljava/lang/Object;"
    jar: app*.jar
    reason: >
      Only loaded on
      the old server.
  - {contract: sided, reason: 'Never ''sided''.'}

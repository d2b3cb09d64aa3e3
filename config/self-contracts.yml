# yaml-language-server: $schema=../docs/iface-audit.schema.json
# What iface-audit's own interfaces promise. CI holds them to it while the tests run.
contracts:
  entry:
    description: Paths are joined and compared as they are, and no archive may make a scan hold more than the limit.
    applies-to: {subtype-of: dev.ifaceaudit.input.Entry}
    methods:
      String path():
        ensures:
          - result != null
      byte[] read():
        ensures:
          - result.length <= dev.ifaceaudit.failure.Limits.ENTRY_BYTES
  terms:
    description: A message splices in the name of an option, so every front end has one for each.
    applies-to: {subtype-of: dev.ifaceaudit.wording.Terms}
    methods:
      String nameOf(dev.ifaceaudit.wording.Option option):
        requires: [option != null]
        ensures: ['!result.isBlank()']
  build:
    description: The search ranks candidates by their edits, and shows the user their changes.
    applies-to: {subtype-of: dev.ifaceaudit.repair.Build}
    invariants:
      - self.edits().stream().noneMatch(edit -> edit.sentence().isBlank())
    methods:
      java.util.Optional<dev.ifaceaudit.repair.Build> with(dev.ifaceaudit.repair.Move move, java.util.List<String> modules):
        ensures:
          - result.isEmpty() || !result.get().edits().isEmpty()
          - self.edits().equals(old(java.util.List.copyOf(self.edits())))

ignore:
  - rule: missing-class
    subject: dev.ifaceaudit.resolver.RunningBuild
    reason: It runs only within Maven, whose classes the tool's jar lacks.
  - rule: missing-class
    subject: dev.ifaceaudit.resolver.SessionModels
    reason: It runs only within Maven, whose classes the tool's jar lacks.

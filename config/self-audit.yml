# yaml-language-server: $schema=../docs/iface-audit.schema.json
# What iface-audit asks of its own jar. CI fails on a warning.
own: dev.ifaceaudit.**

contracts:
  closed-api:
    description: Later releases may add methods to the public API, which is safe only while nobody can extend its types.
    applies-to: {named: dev.ifaceaudit.api.*}
    class: final
  entry-point:
    description: The jar's manifest starts this class by name.
    applies-to: {named: dev.ifaceaudit.cli.Main}
    class: public
    requires: public static void main(String[])
  model-key:
    description: The model's tables hold one copy of each of these, and find it by value.
    applies-to:
      named: [dev.ifaceaudit.model.MemberKey, dev.ifaceaudit.model.Descriptor, dev.ifaceaudit.model.Reference]
    class: final
    overrides: [equals, hashCode]

rules:
  unused-ignore: error

ignore:
  - rule: premature-override-call
    subject: dev.ifaceaudit.bytecode.symbols.InterningReader#readUTF8
    reason: It reads the field to find out that ASM's constructor is still running.

# yaml-language-server: $schema=../docs/iface-audit.schema.json
# Narrows a diff of the library's jar to what it promises.
own: dev.ifaceaudit.api.*

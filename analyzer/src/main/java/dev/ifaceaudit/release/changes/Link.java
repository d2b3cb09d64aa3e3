package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.linker.Member;
import java.util.Set;

/**
 * A member that a compiler makes clients refer to on behalf of a declaration.
 *
 * @param target a member of the API type, or of a helper class of it
 * @param declaration the member that it stands for, which is the subject of its change; it may be the target itself
 * @param loss what the change says if the target is gone and the declaration has no break of its own
 */
record Link(Member target, Member declaration, Set<Client> users, ChangeKind kind, String loss) {}

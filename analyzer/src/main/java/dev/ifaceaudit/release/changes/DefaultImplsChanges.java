package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.MemberKey;
import java.util.List;

/** Compares the class in which a Kotlin interface keeps its bodies. If only that class goes, that is one change. */
final class DefaultImplsChanges {
    private DefaultImplsChanges() {}

    static void compare(TypePair pair, List<Link> links) {
        for (Link link : links) {
            boolean isOfImplementers = link.kind() == ChangeKind.METHOD_REMOVED;
            Harm harm = LinkChanges.harmOf(pair, link).when(!isOfImplementers || pair.staysOpen());
            if (!harm.isBreak() || pair.before().excluded().covers(link.declaration())) {
                continue;
            }
            MemberKey key = link.declaration().key();
            LinkedClass helper = link.target().owner();
            if (harm.error() == JvmError.NO_CLASS_DEF_FOUND && !pair.hasBreak(key)) {
                pair.observations()
                        .add(Observation.ofType(
                                ChangeKind.TYPE_REMOVED,
                                helper,
                                helper,
                                harm,
                                "was removed, though old binaries call the interface's bodies there"));
            } else {
                pair.charge(link.kind(), key, harm, link.loss());
            }
        }
    }
}

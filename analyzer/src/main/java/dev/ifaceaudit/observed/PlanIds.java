package dev.ifaceaudit.observed;

import dev.ifaceaudit.clauses.ValueClause;
import dev.ifaceaudit.linker.Definition;
import dev.ifaceaudit.text.Sha256;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;

/** Tells the records of this program from those of another. Only content counts, so a rebuild changes nothing. */
final class PlanIds {
    private static final int BYTES = 16;

    private PlanIds() {}

    /** Without own classes, it is the id of the clauses alone. */
    static String of(List<ValueClause> clauses, List<Definition> own) {
        MessageDigest digest = Sha256.newDigest();
        for (ValueClause clause : clauses) {
            String meaning = clause.kind() + "\0" + clause.type() + "\0" + clause.method() + "\0" + clause.descriptor()
                    + "\0" + clause.parameterNames() + "\0" + clause.text() + "\0";
            digest.update(meaning.getBytes(StandardCharsets.UTF_8));
        }
        own.stream()
                .sorted(Comparator.comparing(Definition::name))
                .forEach(definition -> digest.update(definition.file().entry().read()));
        return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
    }
}

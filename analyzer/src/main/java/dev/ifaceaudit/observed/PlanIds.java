package dev.ifaceaudit.observed;

import dev.ifaceaudit.clauses.ValueClause;
import dev.ifaceaudit.linker.Definition;
import dev.ifaceaudit.linker.Program;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;

/** Tells the records of this program from those of another. Only content counts, so a rebuild changes nothing. */
final class PlanIds {
    private static final int BYTES = 16;

    private PlanIds() {}

    static String of(Program program, List<ValueClause> clauses) {
        MessageDigest digest = digestOf(clauses);
        program.definitions().stream()
                .filter(Definition::own)
                .sorted(Comparator.comparing(Definition::name))
                .forEach(definition -> digest.update(definition.file().entry().read()));
        return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
    }

    static String of(List<ValueClause> clauses) {
        return HexFormat.of().formatHex(digestOf(clauses).digest(), 0, BYTES);
    }

    private static MessageDigest digestOf(List<ValueClause> clauses) {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
        for (ValueClause clause : clauses) {
            String meaning = clause.kind() + "\0" + clause.type() + "\0" + clause.method() + "\0" + clause.descriptor()
                    + "\0" + clause.parameterNames() + "\0" + clause.text() + "\0";
            digest.update(meaning.getBytes(StandardCharsets.UTF_8));
        }
        return digest;
    }
}

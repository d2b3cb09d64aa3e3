package dev.ifaceaudit.testdata.field;

import java.nio.file.Path;
import java.util.List;

/** A published jar that breaks a law of a JDK interface, and the release that mends it. Its program ends well on both. */
public record BrokenLaw(
        String name,
        List<String> broken,
        List<String> fixed,
        String rule,
        String subjectClass,
        String subjectMember,
        Path program) {

    static BrokenLaw read(CaseFolder folder) {
        return new BrokenLaw(
                folder.name(),
                folder.words("broken"),
                folder.words("fixed"),
                folder.text("rule"),
                folder.text("subjectClass"),
                folder.text("subjectMember"),
                folder.program());
    }

    @Override
    public String toString() {
        return name;
    }
}

package dev.ifaceaudit.sources;

import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.OwnCode;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.wording.Phrase;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The Javadoc of methods whose Java source is in the repository. For one thread. */
public final class Javadocs {
    private final Sources sources;
    private final Map<Path, Optional<ParsedSource>> parsed = new HashMap<>();

    public Javadocs(RunFiles run, OwnCode own, Consumer<Phrase> notices) {
        Repository repository = new Repository(run, notices);
        sources = new Sources(repository, new Provenances(repository, run, own));
    }

    /** The first sentence as plain text. Null if the method has none of its own, or there is no source or no javac. */
    public @Nullable String summaryOf(Location method) {
        String className = method.className();
        String name = method.member();
        String descriptor = method.descriptor();
        Path file = sources.fileOf(method);
        if (className == null || name == null || descriptor == null || file == null) {
            return null;
        }
        return parsed.computeIfAbsent(file, Javadocs::parse)
                .map(source -> source.summaryOf(className, MemberKey.of(name, descriptor)))
                .orElse(null);
    }

    private static Optional<ParsedSource> parse(Path file) {
        // Without the module, ParsedSource itself would not link.
        boolean canParse = Syntax.ofFile(Disk.name(file)) == Syntax.JAVA
                && ModuleLayer.boot().findModule("jdk.compiler").isPresent();
        String text = canParse ? Disk.text(file) : null;
        return text == null ? Optional.empty() : ParsedSource.of(file, text);
    }
}

package dev.ifaceaudit.resolver;

import dev.ifaceaudit.failure.FileProblems;
import dev.ifaceaudit.failure.InputException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.aether.AbstractRepositoryListener;
import org.eclipse.aether.RepositoryEvent;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a repository served in place of a POM or of metadata, such as a proxy's sign-in page. Maven keeps such a
 * file, and from then on takes it for a POM without dependencies or for a list without versions.
 */
final class ForeignFiles extends AbstractRepositoryListener {
    private static final int HEAD_BYTES = 1 << 20;
    private static final Pattern HTML = Pattern.compile("(?i)<(!doctype )?html[\\s>]");

    /** One tag is enough, since a POM that is not even well-formed is still a POM, and Maven's to judge. */
    private enum Kind {
        POM("a POM", "<(project|modelVersion)(\\s|/?>|$)"),
        METADATA("Maven metadata", "<metadata(\\s|/?>|$)");

        private final String noun;
        private final Pattern mark;

        Kind(String noun, String mark) {
            this.noun = noun;
            this.mark = Pattern.compile(mark);
        }

        /** A page may hold such a tag too, as in a picture, while a POM's description may hold HTML. */
        boolean isThatOf(String text) {
            Matcher tag = mark.matcher(text);
            return tag.find() && !HTML.matcher(text).region(0, tag.start()).find();
        }
    }

    private final Map<Path, Kind> used = new ConcurrentSkipListMap<>();

    /** This is also called for parents, for imported BOMs, and for what the local repository already had. */
    @Override
    public void artifactResolved(RepositoryEvent event) {
        if (event.getArtifact().getExtension().equals("pom")) {
            add(event.getFile(), Kind.POM);
        }
    }

    @Override
    public void metadataResolved(RepositoryEvent event) {
        add(event.getFile(), Kind.METADATA);
    }

    /** Names all that were used since it was last asked, so that one round of deleting is enough. */
    void requireNone() {
        List<Map.Entry<Path, Kind>> foreign = used.entrySet().stream()
                .filter(file -> !file.getValue().isThatOf(headOf(file.getKey())))
                .toList();
        used.clear();
        if (foreign.isEmpty()) {
            return;
        }
        StringBuilder problem = new StringBuilder(
                "not " + foreign.get(0).getValue().noun
                        + "; a repository or proxy may have served a sign-in page. Check the access to it, and delete this file");
        foreign.stream().skip(1).forEach(other -> problem.append(" and ").append(other.getKey()));
        throw new InputException(foreign.get(0).getKey(), problem.toString());
    }

    private void add(@Nullable File file, Kind kind) {
        if (file != null) {
            used.put(file.toPath(), kind);
        }
    }

    /** Without its zero bytes, a tag in UTF-16 reads as in any other encoding. */
    private static String headOf(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1).replace("\0", "");
        } catch (IOException e) {
            throw new InputException(file, FileProblems.describe(e), e);
        }
    }
}

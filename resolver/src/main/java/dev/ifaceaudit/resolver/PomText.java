package dev.ifaceaudit.resolver;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import dev.ifaceaudit.build.Line;
import dev.ifaceaudit.failure.FileProblems;
import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.repair.FileChange;
import eu.maveniverse.domtrip.Document;
import eu.maveniverse.domtrip.DomTripException;
import eu.maveniverse.domtrip.Element;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.codehaus.plexus.util.xml.XmlStreamReader;
import org.codehaus.plexus.util.xml.pull.EntityReplacementMap;
import org.codehaus.plexus.util.xml.pull.MXParser;
import org.codehaus.plexus.util.xml.pull.XmlPullParser;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.jspecify.annotations.Nullable;

/** The bytes of a POM. An edit gives another, in which all but the edited elements is as it was. */
final class PomText {
    private final Path file;
    private final byte[] bytes;

    PomText(Path file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
    }

    static PomText read(Path file) {
        try {
            return new PomText(file, Files.readAllBytes(file));
        } catch (IOException e) {
            throw new InputException(PomPlaces.of(file), FileProblems.describe(e), e);
        }
    }

    InputStream open() {
        return new ByteArrayInputStream(bytes);
    }

    /** Hands the edit the element at a place that Maven's reader gave, or without one the root. */
    PomText edited(@Nullable Line place, BiConsumer<PomEditor, Element> edit) {
        try {
            Document document = Document.of(open());
            if (!Arrays.equals(bytes, bytesOf(document))) {
                throw new InputException(PomPlaces.of(file), "cannot be edited without changing its layout");
            }
            edit.accept(new PomEditor(document), place == null ? document.root() : elementAt(place, document));
            // Or the start tags around the edit would be written anew.
            document.clearModified();
            return new PomText(file, bytesOf(document));
        } catch (DomTripException | IOException | XmlPullParserException e) {
            throw new InputException(PomPlaces.of(file), "cannot be edited: " + e.getMessage(), e);
        }
    }

    FileChange changeTo(PomText later) {
        List<String> hunks = Hunks.between(lines(), later.lines());
        return new FileChange(
                file,
                ByteBuffer.wrap(bytes).asReadOnlyBuffer(),
                ByteBuffer.wrap(later.bytes).asReadOnlyBuffer(),
                hunks);
    }

    /** The first line that differs in a later text. */
    int firstChangeIn(PomText later) {
        return deltasTo(later).stream()
                .findFirst()
                .map(delta -> delta.getSource().getPosition() + 1)
                .orElse(1);
    }

    /** Where a line of a later text stands in this one. */
    int lineFor(PomText later, int line) {
        int own = line;
        for (AbstractDelta<String> delta : deltasTo(later)) {
            int start = delta.getTarget().getPosition();
            if (line > start) {
                own = delta.getSource().getPosition()
                        + (line > start + delta.getTarget().size()
                                ? delta.getSource().size()
                                        + line
                                        - start
                                        - delta.getTarget().size()
                                : 1);
            }
        }
        return own;
    }

    private List<AbstractDelta<String>> deltasTo(PomText later) {
        return DiffUtils.diff(lines(), later.lines()).getDeltas();
    }

    /** With their ends, which a patch must match. */
    private List<String> lines() {
        return List.of(Document.of(open()).toXml().split("(?<=\n)"));
    }

    /** The editor knows no lines, so Maven's parser counts the elements up to the place. */
    private Element elementAt(Line place, Document document) throws IOException, XmlPullParserException {
        XmlPullParser parser = new MXParser(EntityReplacementMap.defaultEntityReplacementMap);
        parser.setInput(new XmlStreamReader(open()));
        parser.nextTag();
        for (Element element : document.root().descendants().toList()) {
            int event;
            do {
                event = parser.next();
            } while (event != XmlPullParser.START_TAG && event != XmlPullParser.END_DOCUMENT);
            if (parser.getLineNumber() == place.number() && parser.getColumnNumber() == place.column()) {
                return element;
            }
        }
        throw new InputException(PomPlaces.of(file), "has changed while it was being read");
    }

    private static byte[] bytesOf(Document document) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        document.toXml(out);
        return out.toByteArray();
    }
}

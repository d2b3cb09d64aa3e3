package dev.ifaceaudit.sources;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.EndElementTree;
import com.sun.source.doctree.EntityTree;
import com.sun.source.doctree.IndexTree;
import com.sun.source.doctree.LinkTree;
import com.sun.source.doctree.LiteralTree;
import com.sun.source.doctree.ReturnTree;
import com.sun.source.doctree.StartElementTree;
import com.sun.source.doctree.SummaryTree;
import com.sun.source.doctree.TextTree;
import com.sun.source.doctree.ValueTree;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The first sentence of a comment, as one line without tags. */
final class FirstSentence {
    private static final int MAX_LENGTH = 400;
    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'", "nbsp", " ", "le", "<=", "ge", ">=");

    private FirstSentence() {}

    /** Null if it is empty, or left to the method that is overridden. */
    static @Nullable String of(DocCommentTree comment) {
        List<? extends DocTree> parts = comment.getFirstSentence();
        if (!parts.isEmpty() && parts.get(0).getKind() == DocTree.Kind.INHERIT_DOC) {
            return null;
        }
        String text = plain(parts).replaceAll("\\s+", " ").strip();
        if (text.codePointCount(0, text.length()) > MAX_LENGTH) {
            return text.substring(0, text.offsetByCodePoints(0, MAX_LENGTH)) + "...";
        }
        return text.isEmpty() ? null : text;
    }

    private static String plain(List<? extends DocTree> parts) {
        return parts.stream().map(FirstSentence::plain).collect(Collectors.joining());
    }

    private static String plain(DocTree part) {
        if (part instanceof TextTree text) {
            return text.getBody();
        } else if (part instanceof LiteralTree literal) {
            return literal.getBody().getBody();
        } else if (part instanceof LinkTree link) {
            return link.getLabel().isEmpty() ? nameOf(link.getReference()) : plain(link.getLabel());
        } else if (part instanceof ValueTree value) {
            return nameOf(value.getReference());
        } else if (part instanceof ReturnTree result) {
            return "Returns " + plain(result.getDescription()) + ".";
        } else if (part instanceof SummaryTree summary) {
            return plain(summary.getSummary());
        } else if (part instanceof IndexTree index) {
            return plain(index.getSearchTerm());
        } else if (part instanceof EntityTree entity) {
            return characterOf(entity);
        } else if (part instanceof StartElementTree element) {
            return element.getName().contentEquals("br") ? " " : "";
        }
        boolean isMarkup = part instanceof EndElementTree
                || part.getKind() == DocTree.Kind.COMMENT
                || part.getKind() == DocTree.Kind.INHERIT_DOC;
        return isMarkup ? "" : part.toString();
    }

    private static String nameOf(@Nullable DocTree reference) {
        return reference == null
                ? ""
                : reference.toString().replaceFirst("^#", "").replace('#', '.');
    }

    /** One that is not known stays as it is written. */
    private static String characterOf(EntityTree entity) {
        String name = entity.getName().toString();
        if (name.matches("#\\d{1,5}")) {
            return Character.toString(Integer.parseInt(name.substring(1)));
        } else if (name.matches("#[xX]\\p{XDigit}{1,5}")) {
            return Character.toString(Integer.parseInt(name.substring(2), 16));
        }
        return ENTITIES.getOrDefault(name, entity.toString());
    }
}

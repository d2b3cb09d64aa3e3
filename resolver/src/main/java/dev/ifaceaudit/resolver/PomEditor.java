package dev.ifaceaudit.resolver;

import dev.ifaceaudit.artifacts.Coordinates;
import eu.maveniverse.domtrip.Comment;
import eu.maveniverse.domtrip.Document;
import eu.maveniverse.domtrip.Editor;
import eu.maveniverse.domtrip.Element;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Changes elements of a POM as a colleague would: in the usual order, indented like the rest, and leaving nothing empty. */
final class PomEditor {
    private static final List<String> SECTIONS = List.of(
            "properties",
            "dependencyManagement",
            "dependencies",
            "repositories",
            "pluginRepositories",
            "build",
            "reporting",
            "profiles");
    private static final Set<String> LISTS = Set.of("exclusions", "dependencies", "dependencyManagement", "properties");
    private static final Set<String> IDENTITY = Set.of("groupId", "artifactId", "version", "type", "classifier");

    private final Editor editor;

    PomEditor(Document document) {
        editor = new Editor(document);
    }

    void set(Element element, String text) {
        element.textPreservingWhitespace(text);
    }

    void remove(Element element) {
        Element parent = element.parentElement();
        boolean alone = LISTS.contains(parent.name())
                && parent.childElements().count() == 1
                && parent.children().noneMatch(Comment.class::isInstance);
        if (alone) {
            remove(parent);
        } else {
            // A comment at the end of its line would else join the line above.
            element.nextSibling()
                    .filter(next -> next instanceof Comment
                            && !next.precedingWhitespace().contains("\n"))
                    .ifPresentOrElse(
                            comment -> {
                                comment.precedingWhitespace(element.precedingWhitespace());
                                parent.removeChild(element);
                            },
                            () -> editor.removeElement(element));
        }
    }

    /** A managed dependency that says nothing else goes with its version. */
    void removeVersion(Element version, boolean managed) {
        Element dependency = version.parentElement();
        boolean bare = dependency.childElements().allMatch(child -> IDENTITY.contains(child.name()));
        remove(managed && bare ? dependency : version);
    }

    void addProperty(Element root, String name, String value) {
        editor.addElement(section(root, "properties"), name, value);
    }

    void addDependency(Element root, Coordinates artifact) {
        fill(editor.addElement(section(root, "dependencies"), "dependency"), artifact);
    }

    /** Of two imports the first counts, so a BOM goes ahead of the others. */
    void manage(Element root, Coordinates artifact, boolean isBom) {
        Element list = child(section(root, "dependencyManagement"), "dependencies");
        Optional<Element> first = list.childElements().findFirst().filter(any -> isBom);
        Element dependency = first.isPresent()
                ? editor.insertElementBefore(first.get(), "dependency")
                : editor.addElement(list, "dependency");
        fill(dependency, artifact);
        if (isBom) {
            editor.addElement(dependency, "scope", "import");
        }
    }

    void exclude(Element dependency, Coordinates artifact) {
        fill(
                editor.addElement(child(dependency, "exclusions"), "exclusion"),
                new Coordinates(artifact.group(), artifact.artifact(), "", "", ""));
    }

    /** Gives a dependency a version of its own, after its artifact id. */
    void setVersion(Element artifactId, String version) {
        artifactId
                .parentElement()
                .childElement("version")
                .ifPresentOrElse(
                        own -> set(own, version), () -> editor.insertElementAfter(artifactId, "version", version));
    }

    private void fill(Element dependency, Coordinates artifact) {
        editor.addElement(dependency, "groupId", artifact.group());
        editor.addElement(dependency, "artifactId", artifact.artifact());
        if (!artifact.version().isEmpty()) {
            editor.addElement(dependency, "version", artifact.version());
        }
        if (!artifact.type().isEmpty() && !artifact.type().equals("jar")) {
            editor.addElement(dependency, "type", artifact.type());
        }
        if (!artifact.classifier().isEmpty()) {
            editor.addElement(dependency, "classifier", artifact.classifier());
        }
    }

    private Element section(Element root, String name) {
        List<String> later = SECTIONS.subList(SECTIONS.indexOf(name) + 1, SECTIONS.size());
        return root.childElement(name)
                .map(this::opened)
                .orElseGet(() -> root.childElements()
                        .filter(section -> later.contains(section.name()))
                        .findFirst()
                        .flatMap(Element::previousSiblingElement)
                        // After the section before, since a comment above the next one belongs to that.
                        .map(previous -> editor.insertElementAfter(previous, name))
                        .orElseGet(() -> editor.addElement(root, name)));
    }

    private Element child(Element parent, String name) {
        return parent.childElement(name).map(this::opened).orElseGet(() -> editor.addElement(parent, name));
    }

    /** Tags stay as they are written, so one such as {@code <properties/>} makes way for a new pair. */
    private Element opened(Element list) {
        if (!list.selfClosing()) {
            return list;
        }
        Element open = Element.of(list.name()).precedingWhitespace(list.precedingWhitespace());
        list.parent().replaceChild(list, open);
        return open;
    }
}

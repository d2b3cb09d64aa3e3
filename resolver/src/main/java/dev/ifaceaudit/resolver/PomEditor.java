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

    /** {@code scoped} if it must say that its scope is compile. Then it may be there already, with that left unsaid. */
    void addDependency(Element root, Coordinates artifact, boolean scoped) {
        Element list = section(root, "dependencies");
        Element dependency =
                entryFor(artifact, list).orElseGet(() -> fill(editor.addElement(list, "dependency"), artifact));
        if (scoped) {
            set(child(dependency, "scope"), "compile");
        }
    }

    /** Of two imports the first counts, so a BOM goes ahead of the others. */
    void manage(Element root, Coordinates artifact, boolean isBom) {
        Element list = child(section(root, "dependencyManagement"), "dependencies");
        // It may be there for its scope or its exclusions, and Maven takes no second entry.
        Optional<Element> known = entryFor(artifact, list).flatMap(entry -> entry.childElement("artifactId"));
        if (known.isPresent()) {
            setVersion(known.get(), artifact.version());
            return;
        }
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

    private static Optional<Element> entryFor(Coordinates artifact, Element list) {
        return list.childElements()
                .filter(entry -> textOf(entry, "groupId").equals(artifact.group())
                        && textOf(entry, "artifactId").equals(artifact.artifact())
                        && textOf(entry, "classifier").equals(artifact.classifier()))
                .findFirst();
    }

    private static String textOf(Element parent, String child) {
        return parent.childElement(child)
                .map(element -> element.textContent().strip())
                .orElse("");
    }

    private Element fill(Element dependency, Coordinates artifact) {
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
        return dependency;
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

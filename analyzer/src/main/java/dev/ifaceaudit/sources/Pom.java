package dev.ifaceaudit.sources;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * What a {@code pom.xml} builds, and where it names its dependencies.
 *
 * @param dependencies the declared ones, then the managed ones; no exclusions, and none of a plugin
 */
record Pom(String artifactId, List<Dependency> dependencies) {
    private static final int MAX_DEPTH = 8;

    static Pom read(Path file) {
        try {
            return parse(Objects.requireNonNullElse(Disk.text(file), ""));
        } catch (XMLStreamException e) {
            // Findings then land on the file as a whole.
            return new Pom("", List.of());
        }
    }

    private static Pom parse(String text) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Maven knows HTML's entities, such as those in developers' names.
        factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
        XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
        String artifactId = "";
        List<Dependency> declared = new ArrayList<>();
        List<Dependency> managed = new ArrayList<>();
        List<String> open = new ArrayList<>();
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                open.remove(open.size() - 1);
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                String element = xml.getLocalName();
                if (open.size() > MAX_DEPTH || !(element.equals("artifactId") || element.equals("systemPath"))) {
                    open.add(element);
                    continue;
                }
                int line = xml.getLocation().getLineNumber();
                String value = xml.getElementText().trim();
                Dependency named = new Dependency(Disk.lastName(value), line);
                switch (String.join("/", open).replace("/profiles/profile", "")) {
                    case "project" -> artifactId = value;
                    case "project/dependencies/dependency" -> declared.add(named);
                    case "project/dependencyManagement/dependencies/dependency" -> managed.add(named);
                    default -> {}
                }
            }
        }
        declared.addAll(managed);
        // The build fills in a property such as ${scala.binary.version}.
        declared.replaceAll(it -> new Dependency(it.name().replaceFirst("_\\$\\{.*", ""), it.line()));
        return new Pom(artifactId, declared);
    }
}

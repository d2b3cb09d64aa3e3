package dev.ifaceaudit.input;

import dev.ifaceaudit.text.TextFile;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The POM that Maven copies into a jar, under {@code META-INF/maven/GROUP/ARTIFACT}. */
public record EmbeddedPom(String groupId, String artifactId, Entry entry) {
    private static final String FOLDER = "META-INF/maven/";
    private static final int MOST_PROPERTIES = 8;
    private static final int ELEMENT_DEPTH = 6;

    /** One for each project that the jar holds: several in an uber-jar. */
    public static List<EmbeddedPom> in(Origin origin) {
        Map<String, EmbeddedPom> poms = new TreeMap<>();
        origin.resources().forEach((path, entry) -> {
            String[] parts = path.startsWith(FOLDER) ? path.split("/", -1) : new String[0];
            if (parts.length == 5 && parts[4].equals("pom.xml")) {
                poms.put(parts[2] + ':' + parts[3], new EmbeddedPom(parts[2], parts[3], entry));
            } else if (parts.length == 5 && parts[4].equals("pom.properties")) {
                poms.putIfAbsent(parts[2] + ':' + parts[3], new EmbeddedPom(parts[2], parts[3], entry));
            }
        });
        return List.copyOf(poms.values());
    }

    /** The version of each dependency, by artifact id, where this POM alone settles it. */
    public Map<String, String> dependencyVersions() {
        Map<String, String> versions = new HashMap<>();
        Map<String, String> properties = new HashMap<>();
        try {
            read(versions, properties);
        } catch (XMLStreamException e) {
            // The POM only adds a hint to advice; without it the finding stands as it is.
            return Map.of();
        }
        Map<String, String> settled = new HashMap<>();
        versions.forEach((artifact, version) -> settled.put(expand(artifact, properties), expand(version, properties)));
        // A range does not say which version the build picked.
        settled.values().removeIf(version -> version.isEmpty() || version.contains("${") || version.contains(","));
        return settled;
    }

    private void read(Map<String, String> versions, Map<String, String> properties) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Given bytes, the JDK's parser would print decoding errors on standard error.
        String content = TextFile.decode(entry.read());
        XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(content));
        List<String> open = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        Map<String, String> dependency = new HashMap<>();
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                open.add(xml.getLocalName());
                text.setLength(0);
            } else if (event == XMLStreamConstants.CHARACTERS) {
                text.append(xml.getText());
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                String name = open.remove(open.size() - 1);
                String parent = open.size() > ELEMENT_DEPTH
                        ? ""
                        : String.join("/", open).replace("/dependencyManagement", "");
                String value = text.toString().trim();
                if (parent.equals("project/properties")) {
                    properties.put(name, value);
                } else if (name.equals("version") && parent.equals("project")) {
                    properties.put("project.version", value);
                } else if (name.equals("version") && parent.equals("project/parent")) {
                    properties.put("project.parent.version", value);
                    properties.putIfAbsent("project.version", value);
                } else if (parent.equals("project/dependencies/dependency")) {
                    dependency.put(name, value);
                } else if (parent.equals("project/dependencies")) {
                    String artifact = dependency.getOrDefault("artifactId", "");
                    boolean overridden = open.contains("dependencyManagement") && versions.containsKey(artifact);
                    if (dependency.containsKey("version") && !overridden) {
                        versions.put(artifact, dependency.get("version"));
                    }
                    dependency.clear();
                }
            }
        }
    }

    private static String expand(String text, Map<String, String> properties) {
        String value = text;
        for (int i = 0; i < MOST_PROPERTIES; i++) {
            int start = value.indexOf("${");
            int end = start < 0 ? -1 : value.indexOf('}', start);
            String known = end < 0 ? null : properties.get(value.substring(start + 2, end));
            if (known == null) {
                break;
            }
            value = value.substring(0, start) + known + value.substring(end + 1);
        }
        return value;
    }
}

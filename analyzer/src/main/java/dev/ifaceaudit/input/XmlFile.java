package dev.ifaceaudit.input;

import dev.ifaceaudit.failure.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** A deployment descriptor. Elements go by their local names, since every edition has another namespace. */
public final class XmlFile {
    private static final String DEEPEST = "200";

    private final Element root;

    private XmlFile(Element root) {
        this.root = root;
    }

    /**
     * Parses an entry of the archive {@code holder}.
     *
     * @throws InputException if it is not well-formed
     */
    public static XmlFile read(Object holder, Entry entry) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setAttribute("jdk.xml.maxElementDepth", DEEPEST);
            DocumentBuilder parser = factory.newDocumentBuilder();
            // Old descriptors name a DTD on the web. Nothing outside the entry is read.
            parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
            parser.setErrorHandler(new DefaultHandler());
            return new XmlFile(
                    parser.parse(new ByteArrayInputStream(entry.read())).getDocumentElement());
        } catch (IOException | SAXException e) {
            throw new InputException(holder.toString(), entry.path() + " is not well-formed XML: " + e.getMessage(), e);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("the JDK's parser has these features", e);
        }
    }

    /** An attribute of the root; empty if there is none. */
    public String attribute(String name) {
        return root.getAttribute(name).strip();
    }

    /** The text of each element of this name, at any depth. */
    public List<String> texts(String element) {
        NodeList found = root.getElementsByTagNameNS("*", element);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> found.item(i).getTextContent().strip())
                .toList();
    }
}

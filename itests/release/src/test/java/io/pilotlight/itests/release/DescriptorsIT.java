package io.pilotlight.itests.release;

import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Resource;
import io.pilotlight.itests.distribution.Distribution;
import io.pilotlight.itests.release.Facts.Kind;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** What the bundles declare in their metatype and component XML. */
class DescriptorsIT {

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void noPidKeyDefaultOptionOrGogoCommandHasGone(Release release) throws Exception {
        Facts released = declared(release.home());
        Facts today = declared(Distribution.home());
        // A key that has no list any more is a text field, into which any of its old options can be typed.
        List<String> typed = released.of(Kind.OPTION).stream()
                .filter(option -> !hasOptions(today, option.substring(0, option.indexOf(" = "))))
                .toList();
        typed.forEach(option -> today.add(Kind.OPTION, option));
        released.assertKeptIn(today, release, Kind.PID, Kind.KEY, Kind.DEFAULT, Kind.OPTION, Kind.GOGO_COMMAND);
    }

    private static boolean hasOptions(Facts facts, String key) {
        return facts.of(Kind.OPTION).stream().anyMatch(option -> option.startsWith(key + " = "));
    }

    private static Facts declared(Path home) throws Exception {
        Facts facts = new Facts();
        DocumentBuilder parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
        for (Path file : Release.bundles(home)) {
            try (Jar jar = new Jar(file.toFile())) {
                for (Resource xml : jar.getResources(name -> name.matches("OSGI-INF/.*\\.xml"))
                        .toList()) {
                    try (InputStream in = xml.openInputStream()) {
                        Element root = parser.parse(in).getDocumentElement();
                        addForms(facts, root);
                        addGogoCommands(facts, root);
                    }
                }
            }
        }
        return facts;
    }

    private static void addGogoCommands(Facts facts, Element component) {
        for (String scope : values(component, "osgi.command.scope")) {
            values(component, "osgi.command.function")
                    .forEach(name -> facts.add(Kind.GOGO_COMMAND, scope + ":" + name));
        }
    }

    /** A component's property has one value in an attribute, or several in its text. */
    private static List<String> values(Element component, String name) {
        return elements(component, "property").stream()
                .filter(property -> property.getAttribute("name").equals(name))
                .map(property -> property.getAttribute("value") + property.getTextContent())
                .flatMap(text -> Stream.of(text.strip().split("\\s+")))
                .toList();
    }

    private static void addForms(Facts facts, Element metadata) {
        for (Element designate : elements(metadata, "Designate")) {
            boolean factory = designate.hasAttribute("factoryPid");
            String pid = designate.getAttribute(factory ? "factoryPid" : "pid");
            facts.add(Kind.PID, pid + (factory ? " (factory)" : " (single)"));
            String form = elements(designate, "Object").get(0).getAttribute("ocdref");
            elements(metadata, "OCD").stream()
                    .filter(definition -> definition.getAttribute("id").equals(form))
                    .flatMap(definition -> elements(definition, "AD").stream())
                    .filter(attribute -> !attribute.getAttribute("id").startsWith("webconsole."))
                    .forEach(attribute -> addKey(facts, pid + ": " + attribute.getAttribute("id"), attribute));
        }
    }

    private static void addKey(Facts facts, String key, Element attribute) {
        facts.add(Kind.KEY, key);
        facts.add(Kind.DEFAULT, key + " = " + attribute.getAttribute("default"));
        elements(attribute, "Option")
                .forEach(option -> facts.add(Kind.OPTION, key + " = " + option.getAttribute("value")));
    }

    private static List<Element> elements(Element parent, String name) {
        NodeList nodes = parent.getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> (Element) nodes.item(index))
                .toList();
    }
}

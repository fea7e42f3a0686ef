package org.hemilux.scenes.mitsuba;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hemilux.core.report.InputException;
import org.hemilux.scenes.read.Text;

/** An element of an XML file, at its line. */
record Element(
    Path file, int line, String tag, Map<String, String> attributes, List<Element> children) {
  private static final int MAX_DEPTH = 64;

  /**
   * What Mitsuba's parser takes more freely than the JDK's: comments, the declaration and a bare
   * DOCTYPE.
   */
  private static final Pattern SKIPPED =
      Pattern.compile("(?s)<!--.*?(?:-->|\\z)|<\\?xml\\s[^<>]*>|<!DOCTYPE[^<>\\[]*>");

  /** Returns the root. Entities are refused, and nothing outside the file is opened. */
  static Element parse(Path file) {
    String text =
        SKIPPED
            .matcher(Text.read(file).string())
            .replaceAll(match -> match.group().replaceAll("[^\n]+", ""));
    int doctype = text.indexOf("<!DOCTYPE");
    if (doctype >= 0) {
      throw new InputException(
          file,
          (int) text.substring(0, doctype + 1).lines().count(),
          "XML entities are not read",
          "Use <default> and $name in their place");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      return tree(file, factory.createXMLStreamReader(new StringReader(text)));
    } catch (XMLStreamException e) {
      String why =
          String.valueOf(e.getMessage())
              .replaceFirst("(?s)^.*?Message: ", "")
              .replaceFirst("\\.$", "");
      throw new InputException(
          file,
          e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
          "this is not well-formed XML: " + why,
          "Correct it, and check that the file is whole");
    }
  }

  private static Element tree(Path file, XMLStreamReader in) throws XMLStreamException {
    var open = new ArrayDeque<Element>();
    open.push(new Element(file, 1, "", Map.of(), new ArrayList<>()));
    while (in.hasNext()) {
      int event = in.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        var attributes = new HashMap<String, String>();
        for (int i = 0; i < in.getAttributeCount(); i++) {
          attributes.put(in.getAttributeLocalName(i), in.getAttributeValue(i));
        }
        var element =
            new Element(
                file,
                in.getLocation().getLineNumber(),
                in.getLocalName(),
                attributes,
                new ArrayList<>());
        if (open.size() > MAX_DEPTH) {
          throw element.error(
              "elements are nested more than " + MAX_DEPTH + " deep", "Use references");
        }
        open.getFirst().children.add(element);
        open.push(element);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        open.pop();
      }
    }
    return open.getFirst().children.getFirst();
  }

  InputException error(String cause, String remedy) {
    return new InputException(file, line, cause, remedy);
  }
}

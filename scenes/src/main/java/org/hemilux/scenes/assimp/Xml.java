package org.hemilux.scenes.assimp;

import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hemilux.core.report.InputException;

/** A cursor over the elements of an XML text. It expands no entity and opens no DTD. */
final class Xml {
  private static final int MAX_DEPTH = 400;

  /** A start tag. Names have lost their prefixes. */
  record Tag(String name, Map<String, String> attributes, int line) {
    String get(String key) {
      return attributes.getOrDefault(key, "");
    }
  }

  private final Source source;
  private final XMLStreamReader in;

  Xml(String text, Source source) {
    this.source = source;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty("jdk.xml.maxElementDepth", MAX_DEPTH);
    // Without a DTD, these would only limit the number of escaped characters.
    List.of("jdk.xml.totalEntitySizeLimit", "jdk.xml.maxGeneralEntitySizeLimit")
        .forEach(limit -> factory.setProperty(limit, 0));
    try {
      in =
          factory.createXMLStreamReader(
              new StringReader(text.replaceFirst("^(\\s+)(<\\?xml[^>]*>)", "$2$1")));
    } catch (XMLStreamException e) {
      throw broken(e);
    }
  }

  /** Enters the next child of the current element and returns true, or else leaves that element. */
  boolean enter() {
    try {
      while (in.hasNext()) {
        int event = in.next();
        if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
          return event == XMLStreamConstants.START_ELEMENT;
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw broken(e);
    } catch (MissingResourceException _) { // the JDK lacks a message for a broken DTD
      throw source.damaged(in.getLocation().getLineNumber(), "the XML is broken");
    }
  }

  /** Returns the tag that was just entered. */
  Tag tag() {
    var attributes = new LinkedHashMap<String, String>();
    for (int i = 0; i < in.getAttributeCount(); i++) {
      attributes.put(unprefixed(in.getAttributeLocalName(i)), in.getAttributeValue(i));
    }
    return new Tag(unprefixed(in.getLocalName()), attributes, in.getLocation().getLineNumber());
  }

  /** Leaves the current element. */
  void skip() {
    while (enter()) {
      skip();
    }
  }

  /** Writes a start tag. */
  static void open(String name, Map<String, String> attributes, StringBuilder out) {
    out.append('<').append(name);
    attributes.forEach(
        (key, value) ->
            out.append(' ')
                .append(key)
                .append("=\"")
                .append(value.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;"))
                .append('"'));
    out.append('>');
  }

  static void close(String name, StringBuilder out) {
    out.append("</").append(name).append('>');
  }

  private static String unprefixed(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  private InputException broken(XMLStreamException e) {
    String why =
        String.valueOf(e.getMessage())
            .replaceFirst("(?s).*Message: ", "")
            .replaceAll("\\p{Cc}", " ")
            .strip()
            .replaceFirst("\\.$", "");
    return source.damaged(
        e.getLocation() == null ? 1 : e.getLocation().getLineNumber(),
        "the XML is broken (" + why + ")");
  }
}

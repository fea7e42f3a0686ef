package org.hemilux.scenes.assimp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The entities of a file in the text of ISO 10303-21, by their names such as {@code #12}. */
final class StepFile {
  private static final Pattern ENTITY = Pattern.compile("(?s)(#\\d{1,18})=(\\w+)(\\(.*\\))");
  private static final Pattern SCHEMA = Pattern.compile("FILE_SCHEMA\\(\\('([^']*)'");

  /** An entity, whose arguments are one list in brackets. Line 0 marks one that we added. */
  record Entity(String type, String arguments, int line) {}

  private final Source source;
  private final Map<String, Entity> entities = new LinkedHashMap<>();

  private String schema = "";
  private long lastNumber;
  private boolean inData;
  private boolean ended;

  private StepFile(Source source) {
    this.source = source;
  }

  /** Splits a text into statements, without their comments and blanks. */
  static StepFile parse(String text, Source source) {
    var file = new StepFile(source);
    var statement = new StringBuilder();
    boolean quoted = false;
    int line = 1;
    for (int i = 0, commentEnd = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (i >= commentEnd && !quoted && text.startsWith("/*", i)) {
        int end = text.indexOf("*/", i + 2);
        commentEnd = end < 0 ? text.length() : end + 2;
      }
      if (c == '\n') {
        line++;
      } else if (i >= commentEnd && c == ';' && !quoted) {
        file.take(statement.toString(), line);
        statement.setLength(0);
      } else if (i >= commentEnd && (quoted || (c > ' ' && !Character.isSpaceChar(c)))) {
        quoted ^= c == '\'';
        statement.append(c);
      }
    }
    if (file.schema.isEmpty()) {
      throw source.damaged(1, "this is not IFC: it has no FILE_SCHEMA");
    }
    if (file.inData || !file.ended) {
      throw source.damaged(line, "the file ends before its last section does");
    }
    return file;
  }

  private void take(String statement, int line) {
    Matcher entity = ENTITY.matcher(statement);
    if (entity.matches()) {
      entities.put(
          entity.group(1),
          new Entity(entity.group(2).toUpperCase(Locale.ROOT), entity.group(3), line));
      lastNumber = Math.max(lastNumber, Long.parseLong(entity.group(1).substring(1)));
    } else if (inData && !statement.isEmpty() && !statement.equals("ENDSEC")) {
      throw source.damaged(line, "expected an entity such as #1=IFCWALL(...)");
    } else {
      Matcher named = SCHEMA.matcher(statement);
      schema = named.lookingAt() ? named.group(1).toUpperCase(Locale.ROOT) : schema;
      ended = inData ? statement.equals("ENDSEC") : ended;
      inData = inData ? !ended : statement.startsWith("DATA");
    }
  }

  /** Returns the items of a list in brackets, or none for any other value. */
  static List<String> items(String list) {
    var items = new ArrayList<String>();
    boolean quoted = false;
    for (int i = 0, depth = 0, start = 1; i < list.length() && list.startsWith("("); i++) {
      char c = list.charAt(i);
      quoted ^= c == '\'';
      if (!quoted && depth == 1 && (c == ',' || c == ')') && i > start) {
        items.add(list.substring(start, i));
        start = i + 1;
      }
      depth += quoted ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
    }
    return items;
  }

  static String list(List<String> items) {
    return "(" + String.join(",", items) + ")";
  }

  Source source() {
    return source;
  }

  String schema() {
    return schema;
  }

  /** Returns the names of the entities that there are now. */
  List<String> names() {
    return List.copyOf(entities.keySet());
  }

  /** Returns an entity, or one without a type if there is none of that name. */
  Entity get(String name) {
    return entities.getOrDefault(name, new Entity("", "()", 0));
  }

  void replace(String name, String type, List<String> arguments) {
    entities.put(name, new Entity(type, list(arguments), get(name).line));
  }

  void removeAll(String type) {
    entities.values().removeIf(entity -> entity.type.equals(type));
  }

  /** Adds an entity, and returns its name. */
  String add(String type, String... arguments) {
    lastNumber++;
    replace("#" + lastNumber, type, List.of(arguments));
    return "#" + lastNumber;
  }

  /** Writes the entities one to a line, which is how Assimp reads them best. */
  String asIfc2x3() {
    var out =
        new StringBuilder("ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC2X3'));\nENDSEC;\nDATA;\n");
    entities.forEach(
        (name, entity) ->
            out.append(name)
                .append('=')
                .append(entity.type)
                .append(entity.arguments)
                .append(";\n"));
    return out.append("ENDSEC;\nEND-ISO-10303-21;\n").toString();
  }
}

package org.hemilux.scenes.assimp;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.hemilux.core.math.Vec3;
import org.hemilux.scenes.read.Text;

/** The pairs of a code and a value that run from one code 0 of a DXF file to the next. */
record DxfEntity(String type, int line, List<Pair> pairs, Source source) {
  record Pair(int code, String value) {}

  static List<DxfEntity> parse(String text, Source source) {
    var entities = new ArrayList<DxfEntity>();
    String body = text.stripLeading();
    int line =
        1
            + (int)
                text.substring(0, text.length() - body.length())
                    .chars()
                    .filter(c -> c == '\n')
                    .count();
    for (Iterator<String> lines = body.lines().iterator(); lines.hasNext(); line += 2) {
      String code = lines.next().strip();
      String value = lines.hasNext() ? lines.next().strip() : "";
      if (code.equals("0")) {
        if (value.equals("EOF")) {
          return entities;
        }
        entities.add(new DxfEntity(value, line, new ArrayList<>(), source));
      } else if (code.isEmpty() && value.isEmpty()) {
        break;
      } else if (code.isEmpty()
          || code.length() > 4
          || !code.chars().allMatch(c -> c >= '0' && c <= '9')) {
        throw source.damaged(line, "expected a group code but found " + Text.quote(code));
      } else if (!entities.isEmpty()) {
        entities.getLast().pairs.add(new Pair(Integer.parseInt(code), value));
      }
    }
    if (entities.isEmpty() || !entities.getLast().type.equals("ENDSEC")) {
      throw source.damaged(line, "the file ends before its last section does");
    }
    return entities;
  }

  String text(int code, String fallback) {
    return pairs.stream()
        .filter(pair -> pair.code == code)
        .map(Pair::value)
        .findFirst()
        .orElse(fallback);
  }

  double number(int code, double fallback) {
    String value = text(code, "");
    try {
      return value.isEmpty() ? fallback : Double.parseDouble(value.replace(',', '.'));
    } catch (NumberFormatException _) {
      throw source.damaged(
          line,
          "group " + code + " of this " + type + " should be a number, not " + Text.quote(value));
    }
  }

  int integer(int code, int fallback) {
    return (int) number(code, fallback);
  }

  /** Returns the point whose x has a code; y and z follow in steps of 10. */
  Vec3 point(int code, double z) {
    return new Vec3(number(code, 0), number(code + 10, 0), number(code + 20, z));
  }
}

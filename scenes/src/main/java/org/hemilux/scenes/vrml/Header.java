package org.hemilux.scenes.vrml;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hemilux.core.report.InputException;
import org.hemilux.scenes.read.Text;

/** Tells VRML97 from its relatives by the first line. */
final class Header {
  private static final Pattern VERSION = Pattern.compile("(?i)#\\s*VRML\\s*V?\\s*(\\d)");

  private Header() {}

  /** Returns the text of a VRML97 file, or refuses the file by the name of what it is. */
  static String text(Path file) {
    String text = Text.read(file).string();
    String start = text.substring(0, Math.min(text.length(), 1000)).stripLeading();
    Matcher version = VERSION.matcher(start);
    String major = version.lookingAt() ? version.group(1) : "";
    if (major.equals("2") || major.equals("9")) { // V2.0, or 97
      return text;
    }
    String cause;
    if (major.equals("1")) {
      cause = "VRML 1.0 is not supported";
    } else if (start.startsWith("#X3D") || start.startsWith("<")) {
      throw new InputException(
          file,
          1,
          "this is X3D, not VRML97",
          "Save it as X3D in XML, with a name that ends in .x3d");
    } else if (start.startsWith("#Inventor")) {
      cause = "Open Inventor is not supported";
    } else {
      throw new InputException(
          file, 1, "this does not start with '#VRML V2.0 utf8'", "If it is VRML97, add that line");
    }
    throw new InputException(file, 1, cause, "Convert it to VRML97 (VRML 2.0) or glTF");
  }
}

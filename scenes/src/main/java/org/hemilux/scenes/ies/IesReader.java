package org.hemilux.scenes.ies;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Photometry;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;
import org.hemilux.scenes.read.Tokens;

/** Reads an IES LM-63 file: free text up to a {@code TILT=} line, then a stream of numbers. */
public final class IesReader {
  private static final Pattern TILT = Pattern.compile("(?i)TILT\\s*=\\s*(.*)");

  /** The first line of the editions from 1995 on; that of 1991 is IESNA91, and 1986 has none. */
  private static final Pattern SINCE_1995 =
      Pattern.compile("(?i)IES(NA)?\\W*(LM\\W*63\\W*)?((19)?95|20\\d\\d|02|19)\\b");

  private static final int TYPE_C = 1;
  private static final int TYPE_B = 2;
  private static final int TYPE_A = 3;

  private final Tokens tokens;
  private final Loading loading;

  private IesReader(Path file, Loading loading) {
    tokens = Text.read(file).tokens(Tokens.Syntax.COMMA_BLANKS);
    this.loading = loading;
  }

  /**
   * Returns the intensities in candela: table × multiplier × ballast factor, and before 1995 ×
   * ballast-lamp factor.
   */
  public static Photometry read(Path file, Loading loading) {
    try {
      return new IesReader(file, loading).photometry();
    } catch (IllegalArgumentException e) {
      throw Loading.invalid(file, 0, e);
    }
  }

  private Photometry photometry() {
    boolean before1995 = !readHeader();
    skip(2); // the number of lamps and their lumens, which the table already includes
    double multiplier = factor("candela multiplier");
    int verticals = count("vertical angles");
    int horizontals = count("horizontal angles");
    int type = type();
    skip(4); // the unit of length and the luminous opening: the luminaire is taken as a point
    double ballast = factor("ballast factor") * lampFactor(before1995);
    skip(1); // the watts

    double[] vertical = numbers(verticals, "vertical angles");
    double[] horizontal = numbers(horizontals, "horizontal angles");
    double[] candelas = numbers((long) verticals * horizontals, "intensities");
    if (tokens.hasMore() && tokens.hasNumber()) {
      warn("numbers follow the table and are ignored; check the counts of angles");
    }
    if (Arrays.stream(candelas).anyMatch(value -> value < 0)) {
      loading.warn(tokens.file(), 0, "negative intensities are taken as 0");
    }
    Arrays.setAll(candelas, i -> Math.max(0, candelas[i]) * multiplier * ballast);
    var web =
        new PhotometricWeb(vertical, type == TYPE_C ? unwrapped(horizontal) : horizontal, candelas);
    return switch (type) {
      case TYPE_A -> Floodlight.typeA(web);
      case TYPE_B -> Floodlight.typeB(web);
      default -> Symmetry.unfold(web);
    };
  }

  /** Later editions keep this field for other uses; that of 2019 says how the file was made. */
  private double lampFactor(boolean before1995) {
    double factor = number();
    return before1995 && factor > 0 ? factor : 1;
  }

  /** Lets planes that run through 0, such as 270 to 90 in files converted from EULUMDAT, rise. */
  private static double[] unwrapped(double[] angles) {
    double first = angles[0];
    return first == 270
        ? Arrays.stream(angles).map(c -> c < first ? c + 360 : c).toArray()
        : angles;
  }

  /** Reads up to the numbers, and tells whether the edition is that of 1995 or later. */
  private boolean readHeader() {
    boolean since1995 = false;
    while (tokens.hasMore()) {
      String line = tokens.restOfLine();
      since1995 |= SINCE_1995.matcher(line).lookingAt();
      var tilt = TILT.matcher(line);
      if (tilt.matches()) {
        skipTilt(tilt.group(1).toUpperCase(Locale.ROOT));
        return since1995;
      }
    }
    throw new InputException(
        tokens.file(), "there is no TILT= line", "Check that this is a whole IES LM-63 file");
  }

  private void skipTilt(String kind) {
    if (!kind.startsWith("NONE")) {
      warn("the lamp's output changes with its tilt; it is used as measured");
    }
    if (kind.startsWith("INCLUDE")) {
      skip(1); // how the lamp sits in the luminaire
      tokens.hasMore();
      numbers(2L * tokens.integer(), "tilt angles and factors");
    }
  }

  private int type() {
    double type = number();
    if (type != TYPE_C && type != TYPE_B && type != TYPE_A) {
      throw tokens.error(
          "the photometric type is " + type, "Use 1 for type C, 2 for type B or 3 for type A");
    }
    return (int) type;
  }

  private double factor(String what) {
    double factor = number();
    if (factor <= 0) {
      warn("a " + what + " of " + factor + " is meaningless; 1 is used");
      return 1;
    }
    return factor;
  }

  private int count(String what) {
    tokens.hasMore();
    int count = tokens.integer();
    if (count < 1) {
      throw tokens.error("the number of " + what + " is " + count, "Give at least one");
    }
    return count;
  }

  private double[] numbers(long count, String what) {
    if (count < 0 || count > tokens.remaining()) {
      throw tokens.error(
          "the rest of the file cannot hold " + count + " " + what, "Check that the file is whole");
    }
    var numbers = new double[(int) count];
    Arrays.setAll(numbers, _ -> number());
    return numbers;
  }

  private void skip(int count) {
    for (int i = 0; i < count; i++) {
      number();
    }
  }

  private double number() {
    tokens.hasMore();
    return tokens.number();
  }

  private void warn(String warning) {
    loading.warn(tokens.file(), tokens.line(), warning);
  }
}

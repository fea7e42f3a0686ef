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
  private static final int TYPE_C = 1;
  private static final int TYPE_B = 2;
  private static final int TYPE_A = 3;

  private final Tokens tokens;
  private final Loading loading;

  private IesReader(Path file, Loading loading) {
    tokens = Text.read(file).tokens(Tokens.Syntax.COMMA_BLANKS);
    this.loading = loading;
  }

  /** Returns the intensities in candela: table × multiplier × ballast factor. */
  public static Photometry read(Path file, Loading loading) {
    try {
      return new IesReader(file, loading).photometry();
    } catch (IllegalArgumentException e) {
      throw Loading.invalid(file, 0, e);
    }
  }

  private Photometry photometry() {
    skipHeader();
    skip(2); // the number of lamps and their lumens, which the table already includes
    double multiplier = factor("candela multiplier");
    int verticals = count("vertical angles");
    int horizontals = count("horizontal angles");
    int type = type();
    skip(4); // the unit of length and the luminous opening: the luminaire is taken as a point
    double ballast = factor("ballast factor");
    skip(2); // a field whose meaning changed with each edition, and the watts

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
    var web = new PhotometricWeb(vertical, horizontal, candelas);
    return switch (type) {
      case TYPE_A -> Floodlight.typeA(web);
      case TYPE_B -> Floodlight.typeB(web);
      default -> Symmetry.unfold(web);
    };
  }

  private void skipHeader() {
    while (tokens.hasMore()) {
      var tilt = TILT.matcher(tokens.restOfLine());
      if (tilt.matches()) {
        skipTilt(tilt.group(1).toUpperCase(Locale.ROOT));
        return;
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

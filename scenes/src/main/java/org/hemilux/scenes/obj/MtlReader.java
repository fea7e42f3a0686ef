package org.hemilux.scenes.obj;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.cie.Primaries;
import org.hemilux.core.math.Vec3;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;
import org.hemilux.scenes.read.Tokens;

/** Reads the statements of an MTL file. {@link MtlMaterial} gives them their meaning. */
final class MtlReader {
  private static final Set<String> COLOURS = Set.of("ka", "kd", "ks", "ke", "tf");

  /** The highest meaningful value of each number. */
  private static final Map<String, Double> NUMBERS =
      Map.of("illum", 10.0, "d", 1.0, "tr", 1.0, "ns", 1e9, "ni", 10.0, "pr", 1.0, "pm", 1.0);

  private static final Set<String> MAPS =
      Set.of("kd", "ks", "ke", "ns", "d", "bump", "norm", "refl", "pr", "pm");

  /** What exporters write on every material, and hardly changes its look. */
  private static final Set<String> UNUSED =
      Set.of("map_ka", "sharpness", "ps", "pc", "pcr", "aniso", "anisor", "km");

  private static final double MAX_COLOUR = 1e18;

  private final Tokens in;
  private final Loading loading;

  private MtlReader(Tokens in, Loading loading) {
    this.in = in;
    this.loading = loading;
  }

  static List<MtlEntry> read(Path file, Loading loading) {
    Text text = Text.read(file);
    return new MtlReader(ObjReader.tokens(text), loading).entries(isByBlender(text));
  }

  private static boolean isByBlender(Text text) {
    for (Tokens lines = text.tokens(); lines.hasMore(); lines.skipLine()) {
      if (lines.acceptChar('#')) {
        return lines.word().startsWith("Blender");
      }
    }
    return false;
  }

  private List<MtlEntry> entries(boolean byBlender) {
    var entries = new ArrayList<MtlEntry>();
    for (; in.hasMore(); in.skipLine()) {
      if (in.accept("newmtl")) {
        entries.add(
            new MtlEntry(in.file(), in.restOfLine(), byBlender, new HashMap<>(), new HashMap<>()));
      } else if (entries.isEmpty()) {
        warn("statements before the first 'newmtl' are skipped");
      } else {
        statement(in.word(), entries.getLast());
      }
    }
    loading.warnOfDecimalCommas(in);
    return entries;
  }

  private void statement(String written, MtlEntry entry) {
    String keyword = written.toLowerCase(Locale.ROOT);
    String map = keyword.replaceFirst("^map_", "").replace("kn", "norm").replace("normal", "norm");
    if (COLOURS.contains(keyword)) {
      put(entry, written, colour(), MAX_COLOUR);
    } else if (NUMBERS.containsKey(keyword)) {
      in.accept("-halo");
      put(entry, written, Rgb.grey(in.numberOrNaN()), NUMBERS.get(keyword));
    } else if (MAPS.contains(map)) {
      MtlMap.read(in).ifPresent(found -> entry.maps().put(map, found));
    } else if (!UNUSED.contains(keyword)) {
      String what = Text.quote(written) + " is skipped, as are all unknown statements";
      loading.warn(in.file(), in.line(), "skipped", what);
    }
  }

  private void put(MtlEntry entry, String keyword, Rgb value, double max) {
    if (value.min() >= 0 && value.max() <= max) {
      entry.values().put(keyword.toLowerCase(Locale.ROOT), new MtlEntry.Value(value, in.line()));
    } else {
      warn(keyword + " has no number in its range; the default is used");
    }
  }

  /** Reads one number or three. Anything else, such as a spectrum's file, gives NaN. */
  private Rgb colour() {
    boolean xyz = in.accept("xyz");
    double first = in.numberOrNaN();
    Rgb c =
        in.hasMoreInLine() ? new Rgb(first, in.numberOrNaN(), in.numberOrNaN()) : Rgb.grey(first);
    return xyz ? fromXyz(c.r(), c.g(), c.b()) : c;
  }

  private static Rgb fromXyz(double x, double y, double z) {
    Vec3 rgb = Primaries.rgb(x, y, z);
    var c = new Rgb(rgb.x(), rgb.y(), rgb.z());
    return new Rgb(Math.max(0, c.r()), Math.max(0, c.g()), Math.max(0, c.b()));
  }

  private void warn(String warning) {
    loading.warn(in.file(), in.line(), warning);
  }
}

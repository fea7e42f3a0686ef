package org.hemilux.scenes.obj;

import java.nio.file.Path;
import java.util.ArrayList;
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
  private static final Set<String> COLOURS = Set.of("ka", "kd", "ks", "ke", "tf", "ps");

  /** The highest meaningful value of each number. */
  private static final Map<String, Double> NUMBERS =
      Map.ofEntries(
          Map.entry("illum", 10.0),
          Map.entry("d", 1.0),
          Map.entry("tr", 1.0),
          Map.entry("ns", 1e9),
          Map.entry("ni", 10.0),
          Map.entry("pr", 1.0),
          Map.entry("pm", 1.0),
          Map.entry("pc", 1e9),
          Map.entry("pcr", 1.0),
          Map.entry("aniso", 1e9),
          Map.entry("anisor", 1e9));

  private static final Set<String> MAPS =
      Set.of(
          "kd", "ks", "ke", "ns", "d", "bump", "norm", "refl", "pr", "pm", "ka", "pc", "pcr", "ps",
          "disp", "decal");

  private static final Map<String, String> SYNONYMS =
      Map.of(
          "kt",
          "tf",
          "map_kn",
          "norm",
          "kn",
          "norm",
          "map_normal",
          "norm",
          "normal",
          "norm",
          "map_opacity",
          "map_d");

  /** What exporters write on every material, and hardly changes its look. */
  private static final Set<String> UNUSED = Set.of("sharpness", "km", "map_aat");

  private static final double MAX_COLOUR = 1e18;

  /** Exporters write 1.000001 for 1. */
  private static final double ROUNDING = 1e-4;

  private final Tokens in;
  private final Loading loading;

  private MtlReader(Tokens in, Loading loading) {
    this.in = in;
    this.loading = loading;
  }

  static List<MtlEntry> read(Path file, Loading loading) {
    Text text = Text.read(file);
    return new MtlReader(ObjReader.tokens(text), loading).entries(MtlExporter.of(text));
  }

  private List<MtlEntry> entries(MtlExporter exporter) {
    var entries = new ArrayList<MtlEntry>();
    for (; in.hasMore(); in.skipLine()) {
      if (in.accept("newmtl")) {
        entries.add(new MtlEntry(in.file(), in.restOfLine(), exporter));
      } else if (entries.isEmpty()) {
        loading.warn(in.file(), in.line(), "statements before the first 'newmtl' are skipped");
      } else {
        statement(in.word(), entries.getLast());
      }
    }
    loading.warnOfDecimalCommas(in);
    return entries;
  }

  private void statement(String written, MtlEntry entry) {
    String lower = written.toLowerCase(Locale.ROOT);
    String keyword = SYNONYMS.getOrDefault(lower, lower);
    String map = keyword.replaceFirst("^map_", "");
    if (COLOURS.contains(keyword)) {
      if (in.accept("spectral")) {
        fault(entry, written + " names a spectrum's file, which is not read; give it as RGB");
      } else {
        put(entry, keyword, written, colour(), MAX_COLOUR);
      }
    } else if (NUMBERS.containsKey(keyword)) {
      if (in.accept("-halo")) {
        fault(entry, "-halo is left out, so the opacity is the same at every angle");
      }
      put(entry, keyword, written, Rgb.grey(in.numberOrNaN()), NUMBERS.get(keyword));
    } else if (MAPS.contains(map)) {
      MtlMap.read(in).ifPresent(found -> entry.maps().put(map, found));
    } else if (!UNUSED.contains(keyword)) {
      fault(entry, "the unknown statement " + Text.quote(written) + " is skipped");
    }
  }

  private void put(MtlEntry entry, String keyword, String written, Rgb value, double max) {
    if (value.min() >= 0 && value.max() <= max) {
      entry.values().put(keyword, new MtlEntry.Value(value, in.line()));
    } else if (max == 1 && value.min() > 1 && value.max() < 1 + ROUNDING) {
      put(entry, keyword, written, Rgb.WHITE, max);
    } else {
      fault(entry, written + " has no number in its range; the default is used");
    }
  }

  /** Reads one number or three. Anything else gives NaN. */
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

  private void fault(MtlEntry entry, String warning) {
    entry.faults().add(new MtlEntry.Fault(in.line(), warning));
  }
}

package org.hemilux.tools.compare;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hemilux.core.report.InputException;
import org.hemilux.tools.info.Census;
import org.hemilux.tools.studio.Studio;
import org.hemilux.tools.studio.Variant;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a comparison.
 *
 * @param chosen as the user wrote them
 * @param variants each chosen one and the reference, with all the flags that it is rendered with
 */
public record Lineup(List<Variant> chosen, Map<Variant, Variant> variants) {
  public static final String LADDER = "raster,whitted,radiosity,two-pass,path";

  static final Variant REFERENCE = Variant.parse("path");

  /** A count rather than a time, so that one seed always gives one picture. */
  private static final long REFERENCE_PATHS = 26_000_000;

  private static final int MANY_TRIANGLES = 100_000;

  /** Leaves room in a file's name for its extension. */
  private static final int LONGEST_NAME = 200;

  /**
   * Reads a list such as {@code raster:shading=flat,raster:shading=gouraud}.
   *
   * @param referenceSamples for each pixel, or null to choose them by the picture's size
   * @throws InputException if a variant is wrong or there twice
   */
  public static Lineup of(String list, @Nullable Integer referenceSamples, Studio studio) {
    // A comma before "flag=" goes on with the variant before it.
    String[] items = list.replaceAll(",(?=[\\w -]+=)", ":").split(",", -1);
    List<Variant> chosen = Stream.of(items).map(Variant::parse).toList();
    var variants = new LinkedHashMap<Variant, Variant>();
    var files = new HashSet<String>();
    for (Variant asked : chosen) {
      variants.put(asked, asked.equals(REFERENCE) ? asked : independent(asked, studio));
      if (!files.add(asked.fileName()) || asked.fileName().length() > LONGEST_NAME) {
        throw new InputException(
            "--methods has " + asked + " twice, or it is too long to name a file",
            "Name each once, and give shared flags on their own");
      }
    }
    variants.put(REFERENCE, reference(referenceSamples, studio));
    return new Lineup(chosen, variants);
  }

  /** Returns the names of all the files that the comparison writes. */
  public List<String> files() {
    Stream<String> pictures =
        variants.keySet().stream().flatMap(label -> Takes.fileNames(label.fileName()).stream());
    return Stream.concat(pictures, Stream.of(Report.SHEET, Report.PAGE, Report.METRICS)).toList();
  }

  /** With the reference's seed, a path tracer would share its samples and so seem too good. */
  private static Variant independent(Variant asked, Studio studio) {
    Variant whole = affordable(studio.complete(asked), studio);
    boolean sharesSamples = asked.method().equals("path") && !asked.flags().containsKey("seed");
    return sharesSamples ? whole.with("seed", studio.view().seed() + 1) : whole;
  }

  /** Radiosity at its usual quality would take minutes on a heavy scene. */
  private static Variant affordable(Variant whole, Studio studio) {
    if (!studio.solves(whole)
        || whole.flags().containsKey("quality")
        || Census.trianglesIn(studio.scene()) <= MANY_TRIANGLES) {
      return whole;
    }
    studio
        .view()
        .monitor()
        .warn(
            "The scene has many triangles, so radiosity runs at draft quality. Pass --quality normal for more.");
    return whole.with("quality", "draft");
  }

  private static Variant reference(@Nullable Integer samples, Studio studio) {
    // A limit on the bounces is for the methods under test.
    Variant whole =
        studio
            .complete(samples == null ? REFERENCE : REFERENCE.with("spp", samples))
            .without("bounces");
    if (samples != null) {
      return whole;
    }
    if (whole.flags().containsKey("time")) {
      return whole.without("spp");
    }
    long pixels = (long) studio.view().width() * studio.view().height();
    long ample = Math.clamp(REFERENCE_PATHS / pixels / 16 * 16, 16, 256);
    return whole.with(
        "spp", Math.max(ample, Long.parseLong(whole.flags().getOrDefault("spp", "0"))));
  }
}

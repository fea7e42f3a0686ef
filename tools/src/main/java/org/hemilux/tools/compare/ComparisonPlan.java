package org.hemilux.tools.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hemilux.core.report.InputException;
import org.hemilux.core.world.World;
import org.hemilux.tools.info.Census;
import org.hemilux.tools.method.MethodRegistry;
import org.hemilux.tools.method.Trait;
import org.hemilux.tools.session.RenderSession;
import org.hemilux.tools.session.Variant;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a comparison.
 *
 * @param chosen as the user wrote them
 * @param variants each chosen one and the reference, with all the flags that it is rendered with
 */
public record ComparisonPlan(List<Variant> chosen, Map<Variant, Variant> variants) {
  public static final String DEFAULT_METHODS = "raster,whitted,radiosity,two-pass,path";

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
  public static ComparisonPlan of(
      String list, @Nullable Integer referenceSamples, RenderSession session) {
    // A comma before "flag=" goes on with the variant before it.
    String[] items = list.replaceAll(",(?=[\\w -]+=)", ":").split(",", -1);
    List<Variant> chosen = Stream.of(items).map(Variant::parse).toList();
    var variants = new LinkedHashMap<Variant, Variant>();
    var files = new HashSet<String>();
    for (Variant asked : chosen) {
      if (session.provider(asked).expandsInstances()) {
        World.of(session.scene()).checkExpansion();
      }
      variants.put(asked, asked.equals(REFERENCE) ? asked : independent(asked, session));
      if (!files.add(asked.fileName()) || asked.fileName().length() > LONGEST_NAME) {
        throw new InputException(
            "--methods has " + asked + " twice, or it is too long to name a file",
            "Name each once, and give common flags on their own");
      }
    }
    variants.put(REFERENCE, reference(referenceSamples, session));
    return new ComparisonPlan(chosen, variants);
  }

  /**
   * Returns the list that stands if none is given: the default methods that can run on the scene,
   * and those of plug-ins.
   */
  public static String defaultColumns(RenderSession session) {
    MethodRegistry registry = session.registry();
    var methods = new ArrayList<>(List.of(DEFAULT_METHODS.split(",", -1)));
    Optional<String> obstacle = Expansion.obstacle(session.scene());
    if (obstacle.isPresent()) {
      List<String> leftOut =
          methods.stream().filter(name -> registry.provider(name).expandsInstances()).toList();
      methods.removeAll(leftOut);
      session
          .view()
          .monitor()
          .warn(
              obstacle.get()
                  + " These methods are left out: "
                  + String.join(", ", leftOut)
                  + ". To compare them too, repeat fewer or simpler objects.");
    }
    registry.pluginProviders().forEach(provider -> methods.add(provider.name()));
    return String.join(",", methods);
  }

  /** Returns the names of all the files that the comparison writes. */
  public List<String> files() {
    Stream<String> pictures =
        variants.keySet().stream()
            .flatMap(label -> Stream.of(label.fileName(), label.fileName() + ResultFiles.PARTIAL))
            .flatMap(stem -> ResultFiles.fileNames(stem).stream());
    return Stream.concat(Stream.of(Report.PAGE, Report.SHEET, Report.METRICS), pictures).toList();
  }

  /** With the reference's seed, its noise would be correlated, and the error would seem too low. */
  private static Variant independent(Variant asked, RenderSession session) {
    Variant whole = limitQuality(session.complete(asked), session);
    boolean isCorrelated =
        session.provider(asked).isMonteCarlo() && !asked.flags().containsKey("seed");
    return isCorrelated ? whole.with("seed", session.view().seed() + 1) : whole;
  }

  /** Radiosity at its usual quality would take minutes on a heavy scene. */
  private static Variant limitQuality(Variant whole, RenderSession session) {
    if (!session.provider(whole).usesSolution()
        || whole.flags().containsKey("quality")
        || Census.trianglesIn(session.scene()) <= MANY_TRIANGLES) {
      return whole;
    }
    session
        .view()
        .monitor()
        .warn(
            "The scene has many triangles, so radiosity runs at draft quality. Pass --quality normal for more.");
    return whole.with("quality", "draft");
  }

  private static Variant reference(@Nullable Integer samples, RenderSession session) {
    Variant whole =
        session.without(
            session.complete(samples == null ? REFERENCE : REFERENCE.with("spp", samples)),
            Trait.UNDER_TEST);
    if (samples != null) {
      return whole;
    }
    if (whole.flags().containsKey("time")) {
      return whole.without("spp");
    }
    long pixels = (long) session.view().width() * session.view().height();
    long atLeast = Math.clamp(REFERENCE_PATHS / pixels / 16 * 16, 16, 256);
    return whole.with(
        "spp", Math.max(atLeast, Long.parseLong(whole.flags().getOrDefault("spp", "0"))));
  }
}

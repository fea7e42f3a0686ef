package org.hemilux.tools.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hemilux.core.image.Image;
import org.hemilux.tools.studio.Take;
import org.hemilux.tools.studio.Variant;

/**
 * One kind of light transport, as a picture of what it changes.
 *
 * @param share of the brightness of the reference
 */
record Rung(String title, String source, Image change, double share) {
  /** Must run while the studio still holds the last radiosity solution, or that is found again. */
  static List<Rung> all(Sketcher sketcher, List<Column> columns, Take reference, double exposure) {
    double whole = Pictures.brightness(reference.image(), exposure);
    ToDoubleFunction<Image> share =
        change -> whole > 0 ? Pictures.brightness(change, exposure) / whole : 0;
    Image local = sketcher.sketch("whitted:depth=1:shadows=none");
    Image shadowed = sketcher.sketch("whitted:depth=1");
    Image mirrored = sketcher.sketch("whitted");
    Optional<Image> indirect =
        Optional.ofNullable(reference.rendering().layers().get("indirect"))
            .map(layer -> Pictures.reduced(layer, Math.ceilDiv(layer.width(), local.width())));

    var rungs = new ArrayList<Rung>();
    rungs.add(
        of(
            "Shadows",
            "The light that shadow rays take from the local model.",
            gap(local, shadowed),
            share));
    rungs.add(
        of(
            "Mirrors and glass",
            "What reflected and refracted rays change.",
            gap(mirrored, shadowed),
            share));
    interreflection(sketcher, columns)
        .ifPresent(
            light ->
                rungs.add(
                    of(
                        "Diffuse interreflection",
                        "Radiosity's bounced light, which takes the place of the ambient term.",
                        light,
                        share)));
    indirect.ifPresent(
        light ->
            rungs.add(
                of(
                    "All bounced light",
                    "The path tracer's indirect light, with caustics and glossy bounces.",
                    light,
                    share)));
    return rungs;
  }

  private static Rung of(String title, String source, Image change, ToDoubleFunction<Image> share) {
    return new Rung(title, source, change, share.applyAsDouble(change));
  }

  private static Optional<Image> interreflection(Sketcher sketcher, List<Column> columns) {
    return columns.reversed().stream()
        .map(Column::take)
        .filter(take -> take.solution().isPresent())
        .findFirst()
        .map(take -> new Variant("two-pass", take.variant().flags()))
        .map(variant -> sketcher.sketch(variant.without("spp").with("terms", "ambient")));
  }

  private static Image gap(Image a, Image b) {
    return Pictures.combined(a, b, (x, y) -> Math.abs(x - y));
  }
}

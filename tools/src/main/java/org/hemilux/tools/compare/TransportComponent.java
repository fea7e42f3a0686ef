package org.hemilux.tools.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hemilux.core.image.Image;
import org.hemilux.tools.session.RenderResult;
import org.hemilux.tools.session.Variant;

/**
 * One kind of light transport, as a picture of what it changes.
 *
 * @param fraction of the brightness of the reference
 */
record TransportComponent(String title, String source, Image change, double fraction) {
  /** Must run while the session still holds the last radiosity solution, or that is found again. */
  static List<TransportComponent> all(
      PreviewRenderer previews, List<Column> columns, RenderResult reference, double exposure) {
    double whole = ImageMath.brightness(reference.image(), exposure);
    ToDoubleFunction<Image> fraction =
        change -> whole > 0 ? ImageMath.brightness(change, exposure) / whole : 0;
    Image local = previews.render("whitted:depth=1:shadows=none");
    Image shadowed = previews.render("whitted:depth=1");
    Image mirrored = previews.render("whitted");
    Optional<Image> indirect =
        Optional.ofNullable(reference.rendering().layers().get("indirect"))
            .map(layer -> ImageMath.reduced(layer, Math.ceilDiv(layer.width(), local.width())));

    var components = new ArrayList<TransportComponent>();
    components.add(
        of(
            "Shadows",
            "The light that shadow rays take from the local model.",
            gap(local, shadowed),
            fraction));
    components.add(
        of(
            "Mirrors and glass",
            "What reflected and refracted rays change.",
            gap(mirrored, shadowed),
            fraction));
    interreflection(previews, columns)
        .ifPresent(
            light ->
                components.add(
                    of(
                        "Diffuse interreflection",
                        "Radiosity's bounced light, which takes the place of the ambient term.",
                        light,
                        fraction)));
    indirect.ifPresent(
        light ->
            components.add(
                of(
                    "All bounced light",
                    "The path tracer's indirect light, with caustics and glossy bounces.",
                    light,
                    fraction)));
    return components;
  }

  private static TransportComponent of(
      String title, String source, Image change, ToDoubleFunction<Image> fraction) {
    return new TransportComponent(title, source, change, fraction.applyAsDouble(change));
  }

  private static Optional<Image> interreflection(PreviewRenderer previews, List<Column> columns) {
    return columns.reversed().stream()
        .map(Column::result)
        .filter(result -> result.solution().isPresent())
        .findFirst()
        .map(result -> new Variant("two-pass", result.variant().flags()))
        .map(variant -> previews.render(variant.without("spp").with("terms", "ambient")));
  }

  private static Image gap(Image a, Image b) {
    return ImageMath.combined(a, b, (x, y) -> Math.abs(x - y));
  }
}

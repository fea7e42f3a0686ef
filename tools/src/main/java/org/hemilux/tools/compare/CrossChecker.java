package org.hemilux.tools.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.image.Image;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Microfacets;
import org.hemilux.core.scene.Mix;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.core.scene.Volume;
import org.hemilux.tools.compare.CrossCheck.Measured;
import org.hemilux.tools.compare.CrossCheck.Skipped;
import org.hemilux.tools.info.Census;
import org.hemilux.tools.metrics.Comparison;
import org.hemilux.tools.session.RenderSession;
import org.hemilux.tools.session.Variant;

/**
 * Checks each method against its neighbour, on the user's own scene.
 *
 * @param exposure brings radiance to the range of a screen, so that no check depends on units
 * @param noise the image error that the reference owes to its noise
 */
record CrossChecker(
    RenderSession session,
    PreviewRenderer previews,
    List<Column> columns,
    double exposure,
    double noise) {
  private static final double PIXEL_TOLERANCE = 0.001;
  private static final double DIFFERING_PIXELS = 0.005;
  private static final double IMAGE_ERROR = 0.06;

  /** Pictures are averaged down to this, which takes most of the noise out of them. */
  private static final int CHECK_SIDE = 64;

  /** Blocks of at least this side also average out the aliasing of edges at few samples. */
  private static final int LEAST_BLOCK = 4;

  private static final int MOST_NAMES = 3;

  List<CrossCheck> checks() {
    return List.of(
        rasterAgainstWhitted(),
        whittedAgainstRadiosity(),
        between("radiosity", "path"),
        between("two-pass", "radiosity"),
        new Skipped(
            "path agrees with other renderers",
            "That needs another renderer's picture of this scene. If you have one, measure path.exr against it with hemilux diff."));
  }

  private CrossCheck rasterAgainstWhitted() {
    String claim = "raster agrees with whitted --depth 1 --shadows none";
    Optional<String> reasonToSkip =
        rayOrRasterOnly()
            .or(
                () ->
                    first("raster").isPresent()
                        ? Optional.empty()
                        : Expansion.obstacle(session.scene()))
            .or(() -> materials(m -> m.opacity() < 1, "raster does not see through"));
    if (reasonToSkip.isPresent()) {
      return new Skipped(claim, reasonToSkip.get());
    }
    Image scanned = previews.render("raster:spp=1");
    Image traced = previews.render("whitted:depth=1:shadows=none:spp=1");
    double differing =
        ImageMath.mean(
            scanned.width(),
            scanned.height(),
            (x, y, _) -> differ(scanned.pixel(x, y), traced.pixel(x, y)) ? 1 : 0);
    return new Measured(
        claim, differing, DIFFERING_PIXELS, "of the pixels differ by more than 0.001");
  }

  private boolean differ(Rgb a, Rgb b) {
    double gap = Math.max(a.minus(b).max(), b.minus(a).max());
    return gap > PIXEL_TOLERANCE * Math.max(1 / exposure, b.max());
  }

  private CrossCheck whittedAgainstRadiosity() {
    String claim = "whitted without ambient light agrees with radiosity --bounces 0";
    Optional<String> reasonToSkip = reasonToSkip("radiosity");
    if (reasonToSkip.isPresent()) {
      return new Skipped(claim, reasonToSkip.get());
    }
    Variant direct =
        first("radiosity")
            .orElseThrow()
            .result()
            .variant()
            .without("spp", "spectral")
            .with("bounces", 0);
    return imageError(
        claim, previews.render(direct), previews.render("whitted:terms=emission+diffuse"));
  }

  private CrossCheck between(String method, String neighbour) {
    String claim = method + " agrees with " + neighbour;
    return reasonToSkip(method)
        .or(() -> reasonToSkip(neighbour))
        .<CrossCheck>map(reason -> new Skipped(claim, reason))
        .orElseGet(
            () ->
                imageError(
                    claim,
                    first(method).orElseThrow().result().image(),
                    first(neighbour).orElseThrow().result().image()));
  }

  private CrossCheck imageError(String claim, Image picture, Image reference) {
    int factor = block(picture);
    Image a = ImageMath.times(ImageMath.reduced(picture, factor), exposure);
    Image b = ImageMath.times(ImageMath.reduced(reference, factor), exposure);
    String measure = "image error at " + a.width() + " × " + a.height();
    return new Measured(claim, Comparison.hdr(a, b).imageError().mean(), IMAGE_ERROR, measure);
  }

  private static int block(Image picture) {
    return Math.max(
        LEAST_BLOCK, ImageMath.factorFor(picture.width(), picture.height(), CHECK_SIDE));
  }

  /** Says why a check on diffuse scenes cannot be made with a method, if it cannot. */
  private Optional<String> reasonToSkip(String method) {
    if (first(method).isEmpty()) {
      return Optional.of(method + " is not among the methods compared.");
    }
    if (method.equals("path")
        && noise / block(columns.getFirst().result().image()) > IMAGE_ERROR / 2) {
      return Optional.of("The reference is too noisy to tell. Raise --reference-spp.");
    }
    if (method.equals("path") && !session.scene().medium().equals(Volume.VACUUM)) {
      return Optional.of("The scene has a medium, which only path shows.");
    }
    return rayOrRasterOnly()
        .or(
            () ->
                materials(
                    CrossChecker::isMoreThanDiffuse,
                    "It holds on diffuse scenes, and there are highlights, mirrors or glass in"));
  }

  /** Returns the column of a method, by choice the one without flags of its own. */
  private Optional<Column> first(String method) {
    return columns.stream()
        .filter(column -> column.uses(method))
        .min(Comparator.comparing(column -> !column.label().flags().isEmpty()));
  }

  private Optional<String> rayOrRasterOnly() {
    if (session.view().camera().filter(camera -> camera.lensRadius() > 0).isPresent()) {
      return Optional.of("The camera has depth of field, which only rays show.");
    }
    return session.scene().objects().stream().anyMatch(Census::isPointCloud)
        ? Optional.of("The scene has a point cloud, which only raster draws.")
        : Optional.empty();
  }

  private static boolean isMoreThanDiffuse(Material material) {
    return !material.specular().rgb().isBlack()
        || !material.mirror().rgb().isBlack()
        || material.metallic() > 0
        || material.transmission() > 0
        || (material.microfacets() != Microfacets.TEXTBOOK && material.f90() > 0)
        || material.clearcoat().weight() > 0
        || !material.sheen().colour().rgb().isBlack()
        || material.diffuseTransmission().weight() > 0
        || !material.subsurface().rgb().isBlack()
        || material.mix().map(Mix::other).filter(CrossChecker::isMoreThanDiffuse).isPresent();
  }

  /** Ends a sentence with the names of the materials that meet a test, if any does. */
  private Optional<String> materials(Predicate<Material> test, String start) {
    List<String> names =
        session.scene().objects().stream()
            .map(SceneObject::material)
            .distinct()
            .filter(test)
            .map(
                material ->
                    material.name().isEmpty() ? "an unnamed material" : "“" + material.name() + "”")
            .distinct()
            .toList();
    String listed = names.stream().limit(MOST_NAMES).collect(Collectors.joining(", "));
    String more = names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "";
    return names.isEmpty() ? Optional.empty() : Optional.of(start + " " + listed + more + ".");
  }
}

package org.hemilux.tools.method;

import static org.hemilux.tools.method.Trait.DIAGRAM;
import static org.hemilux.tools.method.Trait.SOLUTION;
import static org.hemilux.tools.method.Trait.UNDER_TEST;
import static org.hemilux.tools.method.Trait.VIEW_FACTORS;
import static org.hemilux.tools.method.ValueType.INTEGER;
import static org.hemilux.tools.method.ValueType.NUMBER;
import static org.hemilux.tools.method.ValueType.choice;

import java.util.List;
import java.util.Optional;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.Photometer;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.report.InputException;
import org.hemilux.radiosity.FormFactorMethod;
import org.hemilux.radiosity.Gather;
import org.hemilux.radiosity.Quality;
import org.hemilux.radiosity.Radiosity;
import org.hemilux.radiosity.Solver;
import org.hemilux.radiosity.Style;
import org.hemilux.tools.figure.Numbers;

/** {@code -m radiosity}, and the solver of {@code two-pass}, {@code solve} and view factors. */
public final class RadiosityProvider implements RegisteredProvider {
  private static final FlagSpec<Quality> QUALITY =
      FlagSpec.of(
              "quality",
              "LEVEL",
              choice(Quality.class),
              "draft, normal (the default) or high.",
              SOLUTION,
              VIEW_FACTORS)
          .withDefault(Quality.NORMAL);
  private static final FlagSpec<Solver> SOLVER =
      FlagSpec.of(
              "solver",
              "SOLVER",
              choice(Solver.class),
              "progressive (the default), gauss-seidel or direct.",
              SOLUTION)
          .withDefault(Solver.PROGRESSIVE);
  private static final FlagSpec<FormFactorMethod> FORM_FACTORS =
      FlagSpec.of(
              "form-factors",
              "METHOD",
              choice(FormFactorMethod.class),
              "hemicube (the default) or hemisphere.",
              SOLUTION,
              VIEW_FACTORS)
          .withDefault(FormFactorMethod.HEMICUBE);
  private static final FlagSpec<Integer> HEMICUBE =
      FlagSpec.of(
          "hemicube",
          "N",
          INTEGER,
          "the pixels across a hemicube (default: by need).",
          SOLUTION,
          VIEW_FACTORS);
  static final FlagSpec<Integer> BOUNCES =
      FlagSpec.of(
          "bounces",
          "N",
          INTEGER,
          "stop after N bounces; 0 is direct light (default: no limit).",
          SOLUTION,
          UNDER_TEST);
  private static final FlagSpec<Double> PATCH_SIZE =
      FlagSpec.of(
          "patch-size",
          "FRACTION",
          NUMBER,
          "a patch's width, as a fraction of the scene's size (default: by quality).",
          SOLUTION);
  private static final FlagSpec<Double> RESIDUAL =
      FlagSpec.of(
          "residual",
          "FRACTION",
          NUMBER,
          "the fraction of the light that may stay unshot (default: by quality).",
          SOLUTION);
  private static final FlagSpec<Boolean> FLAT_PATCHES =
      FlagSpec.toggle("flat-patches", "show each patch in one shade.");
  private static final FlagSpec<Boolean> SHOW_MESH =
      FlagSpec.toggle("show-mesh", "draw the edges of patches and elements.");
  private static final FlagSpec<Boolean> FALSE_COLOUR =
      FlagSpec.toggle(
          "false-colour", "show irradiance in bands of colour, with a legend.", DIAGRAM);
  private static final FlagSpec<Double> FALSE_COLOUR_MAX =
      FlagSpec.of(
          "false-colour-max",
          "LUX",
          NUMBER,
          "as --false-colour, with bands up to this irradiance.",
          DIAGRAM);
  static final FlagSpec<Gather> GATHER =
      FlagSpec.of(
              "gather",
              "WHERE",
              choice(Gather.class),
              "nodes (the default), or pixels for contact shadows that no mesh holds.")
          .withDefault(Gather.NODES);
  public static final List<FlagSpec<?>> FLAGS =
      List.of(
          QUALITY,
          SOLVER,
          FORM_FACTORS,
          HEMICUBE,
          BOUNCES,
          PATCH_SIZE,
          RESIDUAL,
          GATHER,
          FLAT_PATCHES,
          SHOW_MESH,
          FALSE_COLOUR,
          FALSE_COLOUR_MAX);

  @Override
  public String name() {
    return "radiosity";
  }

  @Override
  public String summary() {
    return "diffuse interreflection";
  }

  @Override
  public List<FlagSpec<?>> flagSpecs() {
    return FLAGS;
  }

  @Override
  public Method create(FlagValues flags, SolutionSource solutions) {
    Style style = style(flags);
    return (scene, settings) ->
        solutions.solve(scene, settings).with(flags.get(GATHER)).render(settings, style);
  }

  @Override
  public Optional<Photometer> photometer(FlagValues flags, SolutionSource solutions) {
    return Optional.of(photometerOf(solutions));
  }

  @Override
  public boolean usesSolution() {
    return true;
  }

  @Override
  public boolean showsLegend(FlagValues flags) {
    return flags.get(FALSE_COLOUR) || flags.find(FALSE_COLOUR_MAX).isPresent();
  }

  @Override
  public String work(Rendering rendering) {
    return Numbers.count(Counts.of(rendering, "patches"))
        + " patches, "
        + Numbers.count(Counts.of(rendering, "hemicubes"))
        + " hemicubes";
  }

  /** Returns the solver, or throws an {@link InputException} for a value that it refuses. */
  public static Radiosity solver(FlagValues flags) {
    return FlagValues.checked(() -> builder(flags)).build();
  }

  static Photometer photometerOf(SolutionSource solutions) {
    return (scene, probes, settings) ->
        solutions.solve(scene, settings).irradiance(probes, settings);
  }

  private static Radiosity.Builder builder(FlagValues flags) {
    Radiosity.Builder builder =
        Radiosity.builder()
            .quality(flags.get(QUALITY))
            .solver(flags.get(SOLVER))
            .formFactors(flags.get(FORM_FACTORS));
    flags.find(HEMICUBE).ifPresent(builder::hemicube);
    flags.find(BOUNCES).ifPresent(builder::bounces);
    flags.find(PATCH_SIZE).ifPresent(builder::patchSize);
    flags.find(RESIDUAL).ifPresent(builder::residual);
    return builder.style(style(flags));
  }

  private static Style style(FlagValues flags) {
    Style shading = flags.get(FLAT_PATCHES) ? Style.SMOOTH.withFlatPatches() : Style.SMOOTH;
    Style style = flags.get(SHOW_MESH) ? shading.withMesh() : shading;
    return flags
        .find(FALSE_COLOUR_MAX)
        .map(style::withFalseColour)
        .orElseGet(() -> flags.get(FALSE_COLOUR) ? style.withFalseColour() : style);
  }
}

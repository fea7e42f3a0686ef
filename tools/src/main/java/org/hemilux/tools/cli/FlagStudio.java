package org.hemilux.tools.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.world.World;
import org.hemilux.radiosity.Solution;
import org.hemilux.tools.studio.Studio;
import org.hemilux.tools.studio.Take;
import org.hemilux.tools.studio.Variant;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The {@link Studio} of a command: the scene's flags give way to typed ones, and those to a
 * variant's.
 */
final class FlagStudio implements Studio {

  private final Scene scene;
  private final RenderSettings view;
  private final Map<String, String> typed = new LinkedHashMap<>();
  private VariantFlags flags = new VariantFlags();

  FlagStudio(Scene scene, RenderSettings view, CommandSpec command) {
    this.scene = scene;
    // Each method has its own default for the samples, and --spp comes back among the flags.
    this.view = view.toBuilder().samples(RenderSettings.builder().build().samples()).build();
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptionsSet()) {
      VariantFlags.refuseDiagram(VariantFlags.name(option));
      List<String> values = option.stringValues();
      typed.put(
          VariantFlags.name(option),
          values.isEmpty()
              ? "true"
              : option.isMultiValue() ? String.join(",", values) : values.getLast());
    }
    // All methods share the BVH, so it should count in the time of none.
    World.of(scene).bvh(view.threads());
  }

  @Override
  public Scene scene() {
    return scene;
  }

  @Override
  public RenderSettings view() {
    return view;
  }

  @Override
  public Variant complete(Variant asked) {
    flags.read(new Variant(asked.method(), Map.of()));
    MethodName method = flags.method;
    asked.flags().keySet().forEach(flag -> check(flag, method));
    var shared = new LinkedHashMap<>(sceneFlags(method));
    shared.putAll(typed);
    shared.entrySet().removeIf(flag -> !concerns(flag.getKey(), flag.getValue(), method));
    Variant whole = new Variant(asked.method(), shared).with(asked.flags());
    // Making the settings and the methods checks the values.
    flags.read(whole);
    flags.settings(view);
    flags.methods.method(method);
    flags.methods.radiosity.radiosity();
    return whole;
  }

  @Override
  public boolean solves(Variant variant) {
    return Converters.choice(MethodName.class, variant.method()).solves();
  }

  @Override
  public Take render(Variant variant) {
    flags.read(variant);
    RenderSettings settings = flags.settings(view);
    RadiosityOptions radiosity = flags.methods.radiosity;
    Optional<Solution> before = radiosity.lastSolution();
    long start = System.nanoTime();
    Rendering rendering = flags.methods.method(flags.method).render(scene, settings);
    double seconds = (System.nanoTime() - start) / 1e9;
    boolean solves = flags.method.solves();
    Optional<Solution> solution = solves ? radiosity.lastSolution() : Optional.empty();
    double saved = solves && solution.equals(before) ? radiosity.lastSolveSeconds() : 0;
    return new Take(
        variant, Provenance.asTaken(settings, rendering), rendering, seconds + saved, solution);
  }

  @Override
  public void forget() {
    flags = new VariantFlags();
  }

  /** A scene that names its method has chosen its samples for that one alone. */
  private Map<String, String> sceneFlags(MethodName method) {
    var defaults = new LinkedHashMap<>(scene.defaults());
    if (!defaults.getOrDefault("method", method.toString()).equals(method.toString())) {
      defaults.remove("spp");
    }
    // These would bias the reference.
    defaults.keySet().removeAll(Set.of("denoise", "clamp"));
    return defaults;
  }

  private boolean concerns(String flag, String value, MethodName method) {
    if (flag.equals("shadows")
        && !Converters.choice(LocalOptions.Shadows.class, value).suit(method)) {
      return false;
    }
    boolean inView = flag.equals("seed") || flag.equals("threads");
    return !inView && flags.names().contains(flag) && flags.owners(flag).contains(method);
  }

  private void check(String flag, MethodName method) {
    VariantFlags.refuseDiagram(flag);
    if (!flags.names().contains(flag)) {
      throw new InputException(
          "'" + flag + "' is not a setting that can differ between pictures of one view",
          "Use one of: " + String.join(", ", flags.names()));
    }
    if (!flags.owners(flag).contains(method)) {
      throw new InputException(
          "'" + flag + "' makes no difference to " + method,
          "Use it with " + flags.owners(flag).getFirst());
    }
  }
}

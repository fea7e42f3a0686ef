package org.hemilux.tools.session;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.render.Rendering;
import org.hemilux.core.report.InputException;
import org.hemilux.core.report.Monitor;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.store.Bytes;
import org.hemilux.core.store.SceneWriter;
import org.hemilux.core.world.World;
import org.hemilux.tools.method.CommonFlags;
import org.hemilux.tools.method.FlagValues;
import org.hemilux.tools.method.MethodRegistry;
import org.hemilux.tools.method.RadiosityProvider;
import org.hemilux.tools.method.RegisteredProvider;
import org.hemilux.tools.method.Trait;
import org.hemilux.tools.method.UnusedFlags;

/** One scene from one point of view, ready to be rendered under any flags. */
public final class RenderSession {
  private final Scene scene;
  private final RenderSettings view;
  private final MethodRegistry registry;
  private final VariantResolver resolver;
  private final MethodFactory factory;

  /**
   * Builds the scene's BVH, which all methods use, so that it counts in the time of none.
   *
   * @param typed the flags of the command line, by their names and in their order
   */
  public RenderSession(
      Scene scene, RenderSettings view, MethodRegistry registry, Map<String, String> typed) {
    this.scene = scene;
    // Each method has its own default for the samples, and --spp comes back among the flags.
    this.view = view.toBuilder().samples(RenderSettings.builder().build().samples()).build();
    this.registry = registry;
    resolver = new VariantResolver(registry, scene.defaults(), typed);
    factory = new MethodFactory(registry, Optional.empty());
    World.of(scene).bvh(view.threads());
  }

  public Scene scene() {
    return scene;
  }

  /** Returns the size, camera, seed, threads and monitor that every picture starts from. */
  public RenderSettings view() {
    return view;
  }

  public MethodRegistry registry() {
    return registry;
  }

  /** Returns the provider of a variant's method, or throws an {@link InputException}. */
  public RegisteredProvider provider(Variant variant) {
    return resolver.provider(variant.method());
  }

  /** Tells whether a method takes a value of a flag. */
  public boolean takes(String method, String flag, String value) {
    return resolver.takes(method, flag, value);
  }

  /**
   * Adds the flags of the scene and of the command line that concern a variant's method.
   *
   * @throws InputException if a method, flag or value is wrong, or would change the view
   */
  public Variant complete(Variant asked) {
    Variant whole = resolver.complete(asked);
    RegisteredProvider provider = provider(whole);
    FlagValues flags = resolver.values(whole);
    // Making the settings, the method and the solver checks the values.
    settings(provider, flags);
    factory.method(provider, flags);
    RadiosityProvider.solver(flags);
    return whole;
  }

  /** Returns a variant without the flags that have any of some traits. */
  public Variant without(Variant variant, Trait... traits) {
    return variant.without(
        variant.flags().keySet().stream()
            .filter(flag -> Stream.of(traits).anyMatch(trait -> resolver.is(flag, trait)))
            .toArray(String[]::new));
  }

  /** Renders with the variant's flags and no others. They may include {@code size}. */
  public RenderResult render(Variant variant) {
    return render(variant, view.monitor());
  }

  /**
   * Renders a picture that the user did not ask for, so its method's warnings are not passed on.
   */
  public RenderResult renderQuietly(Variant variant) {
    return render(variant, quietView().monitor());
  }

  /** Returns the view with a monitor that hears only of progress. */
  public RenderSettings quietView() {
    return view.toBuilder().monitor(new FilteredMonitor(view.monitor(), _ -> false)).build();
  }

  /**
   * Warns of each flag that changes none of some pictures, given the flags' texts by their names.
   */
  public void warnOfUnused(Map<String, String> asked, Collection<Variant> pictures) {
    new UnusedFlags(registry, view.monitor())
        .inPictures(
            asked,
            pictures.stream()
                .map(variant -> new UnusedFlags.Choice(provider(variant), resolver.values(variant)))
                .toList());
  }

  /** Adds to an estimate the heap for a picture of this view. */
  public HeapEstimate withPicture(HeapEstimate estimate, Variant variant, boolean checkpoint) {
    return estimate.withPicture(view, provider(variant), resolver.values(variant), checkpoint);
  }

  /** Returns a fingerprint of the scene's content and of the camera. */
  public String fingerprint() {
    Scene.Builder camera = Scene.builder();
    view.camera().ifPresent(given -> camera.camera("camera", given));
    return Bytes.fingerprint(
        out -> {
          out.text(ExecutorFactory.fingerprint(scene));
          new SceneWriter(out).scene(camera.build());
        });
  }

  private RenderResult render(Variant variant, Monitor monitor) {
    RegisteredProvider provider = provider(variant);
    FlagValues flags = resolver.values(variant);
    RenderSettings settings = settings(provider, flags).toBuilder().monitor(monitor).build();
    Optional<MethodFactory.Timed> before = factory.lastSolution();
    long start = System.nanoTime();
    Rendering rendering = factory.method(provider, flags).render(scene, settings);
    double seconds = (System.nanoTime() - start) / 1e9;
    Optional<MethodFactory.Timed> shown =
        provider.usesSolution() ? factory.lastSolution() : Optional.empty();
    double saved = shown.isPresent() && shown.equals(before) ? shown.get().seconds() : 0;
    return new RenderResult(
        variant,
        provider,
        Provenance.asTaken(settings, rendering),
        rendering,
        seconds + saved,
        shown.map(MethodFactory.Timed::solution));
  }

  /** Drops the radiosity solution that is kept for the next picture, so that it is found again. */
  public void clearSolution() {
    factory.clearSolution();
  }

  private RenderSettings settings(RegisteredProvider provider, FlagValues flags) {
    return FlagValues.checked(
        () -> {
          RenderSettings.Builder builder = view.toBuilder().samples(provider.samples(flags));
          flags.find(CommonFlags.SIZE).ifPresent(size -> builder.size(size.width(), size.height()));
          flags.given(CommonFlags.SEED).ifPresent(builder::seed);
          flags.given(CommonFlags.THREADS).ifPresent(builder::threads);
          return builder.build();
        });
  }
}

package org.hemilux.tools.sweep;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hemilux.core.files.FileGroup;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.report.Monitor;
import org.hemilux.tools.session.OutputFolder;
import org.hemilux.tools.session.RenderSession;
import org.hemilux.tools.session.Variant;

/**
 * An experiment: renders each run of a plan, and measures its error and time.
 *
 * @param scene the scene's name, for tables and titles
 * @param software the program and its version
 */
public record Sweep(
    String scene, String software, RenderSession session, Plan plan, Reference reference) {
  /** The names of all the files that a sweep writes. */
  public static final List<String> FILES =
      Stream.concat(
              Stream.of(SweepStore.RESULTS, SweepStore.SETTINGS, SweepStore.REFERENCE),
              SweepSummary.FILES.stream())
          .toList();

  /** Returns each different picture that it renders, apart from the seeds of repeats. */
  public List<Variant> pictures() {
    Stream<Variant> own =
        reference instanceof Reference.Rendered(Variant variant)
            ? Stream.of(variant)
            : Stream.empty();
    return Stream.concat(plan.variants().stream(), own).toList();
  }

  /**
   * Does the runs that a folder lacks, and returns the summary as text.
   *
   * @param warmUp about the most seconds to spend on warming up each setting
   * @param restart whether to replace an earlier sweep rather than go on with it
   */
  public String run(Path folder, double warmUp, boolean restart) {
    try (var _ = OutputFolder.open(folder, FILES, session.view().monitor())) {
      return runLocked(folder, warmUp, restart);
    }
  }

  private String runLocked(Path folder, double warmUp, boolean restart) {
    var store = new SweepStore(folder, scene, plan);
    Map<String, String> settings = settings();
    Optional<Reference.Picture> kept = restart ? Optional.empty() : store.resume(settings, session);
    Reference.Picture referenceImage = kept.orElseGet(() -> reference.obtain(session));
    if (kept.isEmpty()) {
      store.begin(settings, referenceImage);
    }
    int done = store.results().size();

    var timer = new WarmTimer(session, warmUp);
    Monitor monitor = session.view().monitor();
    for (Plan.Run run : plan.runs()) {
      if (!store.has(run)) {
        monitor.progress(
            "sweeping", (run.number() - 1.0) / plan.runs().size(), run.variant().toString());
        store.add(Result.of(run, timer.time(run), referenceImage.image()));
      }
    }
    monitor.progress("sweeping", 1, "");

    List<Curve> curves = Curve.of(store.results(), plan.along(), referenceImage.noise().orElse(0));
    var summary = new SweepSummary(scene, plan.along(), curves, referenceImage.noise());
    FileGroup.write(() -> summary.write(folder));
    return summary.text()
        + (done == 0
            ? ""
            : "\nKept %s of %s runs from before.".formatted(done, plan.runs().size()));
  }

  /** Returns all that the rows depend on. More repeats only add rows. */
  private Map<String, String> settings() {
    RenderSettings view = session.view();
    Variant first = plan.runs().getFirst().variant();
    String[] varied = plan.settings().stream().map(Setting::name).toArray(String[]::new);
    Variant fixed = new Variant(first.method(), new TreeMap<>(first.flags())).without(varied);
    var settings = new LinkedHashMap<String, String>();
    settings.put(SweepStore.SOFTWARE, software);
    settings.put(
        "vary", plan.settings().stream().map(Setting::toString).collect(Collectors.joining(" ")));
    settings.put("method", fixed.toString());
    session.registry().pluginFingerprint().ifPresent(code -> settings.put("plug-in", code));
    settings.put("size", view.width() + "x" + view.height());
    settings.put("threads", Integer.toString(view.threads()));
    settings.put("reference", reference.description());
    settings.put(SweepStore.CONTENT, session.fingerprint());
    // Where the method varies, the first run does not have the flags of the others.
    settings.put(
        SweepStore.ALL_FLAGS,
        plan.variants().stream()
            .flatMap(variant -> variant.without(varied).flags().entrySet().stream())
            .map(flag -> flag.getKey() + "=" + flag.getValue())
            .distinct()
            .sorted()
            .collect(Collectors.joining(" ")));
    return settings;
  }
}

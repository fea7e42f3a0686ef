package org.hemilux.core.spectral;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.exec.StageExecutor;
import org.hemilux.core.film.Reading;
import org.hemilux.core.film.Readings;
import org.hemilux.core.material.CompiledMaterial;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.Photometer;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.report.Monitor;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;

/**
 * Evaluates any method at several wavelengths, and integrates the results to RGB. The method
 * renders a rewritten scene for every three wavelengths, or for each one if some glass disperses.
 *
 * {@snippet :
 * Image picture = Spectral.of(method, 16).render(scene, settings).image();
 * }
 */
public final class Spectral {
  private static final int MOST_WAVELENGTHS = 256;

  /** What is done with the scene of one pass. */
  private interface Job {
    void run(Pass pass, Scene scene, RenderSettings settings);
  }

  private final List<Band> bands;

  private Spectral(int wavelengths) {
    if (wavelengths < 1 || wavelengths > MOST_WAVELENGTHS) {
      throw new IllegalArgumentException(
          "the number of wavelengths must be from 1 to "
              + MOST_WAVELENGTHS
              + ", not "
              + wavelengths);
    }
    bands = Band.divide(wavelengths);
  }

  /**
   * Returns a method that renders spectrally.
   *
   * @param wavelengths from 1 to 256; they are the middles of equal bands from 400 to 680 nm
   */
  public static Method of(Method method, int wavelengths) {
    var spectral = new Spectral(wavelengths);
    return (scene, settings) -> {
      var sum = new BandAccumulator(settings.width(), settings.height());
      spectral.forEachPass(
          scene, settings, (pass, inBands, its) -> sum.add(pass, method.render(inBands, its)));
      return sum.result().withStatistic("wavelengths", wavelengths);
    };
  }

  /** Returns a photometer that measures spectrally, at the same wavelengths as {@link #of}. */
  public static Photometer photometer(Photometer photometer, int wavelengths) {
    var spectral = new Spectral(wavelengths);
    return (scene, probes, settings) -> {
      var sums = new Reading[probes.size()];
      Arrays.fill(sums, new Reading(Rgb.BLACK, Rgb.BLACK));
      spectral.forEachPass(
          scene,
          settings,
          (pass, inBands, its) -> {
            List<Reading> values = Readings.of(photometer.irradiance(inBands, probes, its));
            Arrays.setAll(sums, i -> plus(sums[i], pass, values.get(i)));
          });
      return new Readings(Stream.of(sums).map(Spectral::inGamut).toList());
    };
  }

  /** All bands take the same random numbers, so their errors add as the values do. */
  private static Reading plus(Reading sum, Pass pass, Reading bands) {
    Rgb before = sum.error();
    Rgb more = bands.error();
    return new Reading(
        sum.irradiance().plus(pass.colourOf(bands.irradiance())),
        before == null || more == null ? null : before.plus(pass.colourOf(more)));
  }

  private static Reading inGamut(Reading sum) {
    Rgb error = sum.error();
    return new Reading(
        ColourMatching.inGamut(sum.irradiance()),
        error == null ? null : new Rgb(size(error.r()), size(error.g()), size(error.b())));
  }

  /** Some weights are negative, so a sum of errors may be too, or ∞ − ∞. */
  private static double size(double error) {
    return Double.isNaN(error) ? Double.POSITIVE_INFINITY : Math.abs(error);
  }

  /** Returns how often a method is run for a scene, so that a budget can be divided. */
  public static int renders(Scene scene, int wavelengths) {
    return Pass.plan(new Spectral(wavelengths).bands, scene).size();
  }

  private void forEachPass(Scene scene, RenderSettings settings, Job job) {
    List<Pass> passes = Pass.plan(bands, scene);
    if (scene.objects().stream()
        .map(SceneObject::material)
        .distinct()
        .flatMap(CompiledMaterial::partsOf)
        .anyMatch(material -> material.iridescence().weight() > 0)) {
      settings
          .monitor()
          .warn(
              "A spectral render leaves out this scene's iridescence. Render it in RGB to see that.");
    }
    Set<String> warned = ConcurrentHashMap.newKeySet();
    for (int i = 0; i < passes.size(); i++) {
      var monitor = new PassMonitor(settings.monitor(), warned, i, passes.size());
      Pass pass = passes.get(i);
      try {
        job.run(
            pass,
            BandSceneConverter.of(scene, pass),
            settings.toBuilder().monitor(monitor).build());
      } catch (CancellationException e) {
        if (i == 0 || !StageExecutor.current().isStopped()) {
          throw e;
        }
      }
      if (StageExecutor.current().isStopped()) {
        return; // with the bands so far
      }
    }
  }

  /** Makes the passes look like one piece of work, which gives each warning once. */
  private record PassMonitor(Monitor whole, Set<String> warned, int index, int count)
      implements Monitor {
    @Override
    public void warn(String warning) {
      if (warned.add(warning)) {
        whole.warn(warning);
      }
    }

    @Override
    public void progress(String task, double fraction, String detail) {
      whole.progress(task, (index + fraction) / count, detail);
    }
  }
}

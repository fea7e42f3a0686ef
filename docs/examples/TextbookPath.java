import java.util.List;
import java.util.Optional;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.custom.Bsdf;
import org.hemilux.core.custom.BsdfSample;
import org.hemilux.core.custom.Hit;
import org.hemilux.core.custom.LightSample;
import org.hemilux.core.custom.RayMethod;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.plugin.Flag;
import org.hemilux.core.plugin.Flags;
import org.hemilux.core.plugin.MethodProvider;
import org.hemilux.core.render.Method;

/**
 * A path tracer with next-event estimation, multiple importance sampling and Russian roulette:
 * {@code hemilux render cornell --plugin docs/examples/TextbookPath.java -m textbook-path}.
 */
public final class TextbookPath implements MethodProvider {
  static final Flag<Integer> MAX_DEPTH =
      Flag.integer("max-depth", 256, "the most surfaces on a path");

  @Override
  public String name() {
    return "textbook-path";
  }

  @Override
  public List<Flag<?>> flags() {
    return List.of(MAX_DEPTH);
  }

  @Override
  public Method create(Flags flags) {
    int maxDepth = flags.get(MAX_DEPTH);
    return (RayMethod) hit -> radiance(hit, maxDepth);
  }

  private static Rgb radiance(Hit hit, int maxDepth) {
    Rgb beta = hit.transmittance();
    Rgb radiance = beta.times(hit.emission());
    boolean onlySpecular = true;
    for (int depth = 1; depth <= maxDepth; depth++) {
      Bsdf bsdf = hit.bsdf();
      radiance = radiance.plus(beta.times(nextEvent(hit, bsdf)));

      BsdfSample sample = bsdf.sample().orElse(null);
      if (sample == null) {
        break;
      }
      beta = beta.times(sample.weight());
      double survival = depth < 4 ? 1 : Math.min(beta.max(), 0.95);
      if (hit.random() >= survival) {
        break;
      }
      beta = beta.times(1 / survival);
      onlySpecular &= sample.isSpecular();

      Optional<Hit> next = hit.cast(sample);
      if (next.isEmpty()) {
        Vec3 wi = sample.direction();
        Rgb sky = onlySpecular ? hit.background(wi) : hit.environment(wi);
        beta = beta.times(hit.context().escapeTransmittance());
        return radiance.plus(beta.times(sky).times(misWeight(sample.pdf(), hit.lightPdf(wi))));
      }
      beta = beta.times(next.get().transmittance());
      double weight = misWeight(sample.pdf(), hit.lightPdf(next.get()));
      hit = next.get();
      radiance = radiance.plus(beta.times(hit.emission()).times(weight));
    }
    return radiance;
  }

  /** Returns w·f·|cos θ|·Li·V/pdf for one light sample. */
  private static Rgb nextEvent(Hit hit, Bsdf bsdf) {
    LightSample light = bsdf.isSpecular() ? null : hit.sampleLight().orElse(null);
    if (light == null) {
      return Rgb.BLACK;
    }
    Rgb reflected = bsdf.evaluate(light.direction()).times(light.radiance());
    double weight = light.isDelta() ? 1 : misWeight(light.pdf(), bsdf.pdf(light.direction()));
    return reflected.times(hit.transmittance(light)).times(weight / light.pdf());
  }

  /** The power heuristic. The infinite pdf of a specular sample gives 1. */
  private static double misWeight(double pdf, double otherPdf) {
    double ratio = otherPdf / pdf;
    return 1 / (1 + ratio * ratio);
  }
}

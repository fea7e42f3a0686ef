package test.plugins;

import java.util.List;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.custom.Hit;
import org.hemilux.core.custom.LightTracingMethod;
import org.hemilux.core.custom.Preparation;
import org.hemilux.core.custom.RayMethod;
import org.hemilux.core.custom.SampleContext;
import org.hemilux.core.plugin.Flag;
import org.hemilux.core.plugin.Flags;
import org.hemilux.core.plugin.MethodProvider;

/** Uses all that a checkpoint and a cluster must carry: flags, a pass, splats and a layer. */
public final class Splats implements MethodProvider {
  enum Ambient {
    NONE,
    FROM_PASS
  }

  static final Flag<Double> GAIN = Flag.number("gain", 1, "scales the splats; 1 is 100%");
  static final Flag<Ambient> AMBIENT =
      Flag.choice("ambient", Ambient.FROM_PASS, "what the eye adds");

  @Override
  public String name() {
    return "splats";
  }

  @Override
  public String summary() {
    return "direct light, traced from the lights";
  }

  @Override
  public List<Flag<?>> flags() {
    return List.of(GAIN, AMBIENT);
  }

  @Override
  public RayMethod create(Flags flags) {
    if (flags.get(GAIN) < 0) {
      throw new IllegalArgumentException("the gain must be at least 0");
    }
    return new Tracer(flags.get(GAIN), flags.get(AMBIENT), 0);
  }

  record Tracer(double gain, Ambient kind, double ambient) implements LightTracingMethod {
    @Override
    public RayMethod prepare(Preparation preparation) {
      List<double[]> draws = preparation.pass("draws", 2000, it -> new double[] {it.sample1D()});
      double sum = draws.stream().mapToDouble(draw -> draw[0]).sum();
      return new Tracer(gain, kind, kind == Ambient.NONE ? 0 : 1e-4 * sum);
    }

    @Override
    public List<String> layers() {
      return List.of("colour");
    }

    @Override
    public Rgb radiance(Hit hit) {
      hit.context().addToLayer("colour", hit.diffuse());
      return hit.emission().plus(hit.diffuse().times(ambient));
    }

    @Override
    public void traceLightPath(SampleContext context) {
      var light = context.sampleEmission().orElseThrow();
      context.cast(light).ifPresent(hit -> connect(hit, light.flux().times(gain / Math.PI)));
    }

    private static void connect(Hit hit, Rgb flux) {
      for (var camera : hit.sampleCamera().stream().toList()) {
        double cosine = Math.max(0, camera.direction().dot(hit.normal()));
        hit.context()
            .splat(camera, flux.times(hit.diffuse()).times(camera.importance()).times(cosine));
      }
    }
  }
}

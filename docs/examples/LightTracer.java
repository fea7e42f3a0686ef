import java.util.Optional;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.custom.Bsdf;
import org.hemilux.core.custom.BsdfSample;
import org.hemilux.core.custom.CameraSample;
import org.hemilux.core.custom.EmissionSample;
import org.hemilux.core.custom.Hit;
import org.hemilux.core.custom.LightTracingMethod;
import org.hemilux.core.custom.SampleContext;
import org.hemilux.core.plugin.Flags;
import org.hemilux.core.plugin.MethodProvider;
import org.hemilux.core.render.Method;

/**
 * Follows paths from the lights, and connects each vertex to the camera. It finds every caustic,
 * but shows mirrors and glass as black: {@code hemilux render cornell --plugin
 * docs/examples/LightTracer.java -m light-tracer}.
 */
public final class LightTracer implements MethodProvider, LightTracingMethod {
  @Override
  public String name() {
    return "light-tracer";
  }

  @Override
  public Method create(Flags flags) {
    return this;
  }

  /** Camera rays show only the emitters themselves. */
  @Override
  public Rgb radiance(Hit hit) {
    return hit.emission().times(hit.transmittance());
  }

  @Override
  public void traceLightPath(SampleContext context) {
    EmissionSample emission = context.sampleEmission().orElse(null);
    if (emission == null) {
      return;
    }
    Rgb beta = emission.flux();
    for (Optional<Hit> next = context.cast(emission); next.isPresent(); ) {
      Hit hit = next.get();
      Bsdf bsdf = hit.bsdf().adjoint();
      beta = beta.times(hit.transmittance());

      CameraSample camera = hit.sampleCamera().orElse(null);
      if (camera != null) {
        context.splat(
            camera, beta.times(bsdf.evaluate(camera.direction())).times(camera.importance()));
      }

      BsdfSample sample = bsdf.sample().orElse(null);
      double survival = sample == null ? 0 : Math.min(sample.weight().max(), 0.95);
      if (sample == null || hit.random() >= survival) {
        return;
      }
      beta = beta.times(sample.weight()).times(1 / survival);
      next = hit.cast(sample);
    }
  }
}

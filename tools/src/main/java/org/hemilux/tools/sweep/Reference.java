package org.hemilux.tools.sweep;

import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.hemilux.core.image.Image;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.tools.method.Trait;
import org.hemilux.tools.session.RenderResult;
import org.hemilux.tools.session.RenderSession;
import org.hemilux.tools.session.Variant;

/** What the runs of a sweep are measured against. */
public sealed interface Reference {
  /**
   * A reference as it turned out.
   *
   * @param noise its relMSE against the truth, if that is known
   */
  record Picture(Image image, OptionalDouble noise) {}

  /** Tells one reference from another. */
  String description();

  Picture obtain(RenderSession session);

  /** A picture of radiance that the user brings. */
  record Given(Image image) implements Reference {
    @Override
    public String description() {
      return "a file with checksum " + Checksum.of(image);
    }

    @Override
    public Picture obtain(RenderSession session) {
      return new Picture(image, OptionalDouble.empty());
    }
  }

  /** A picture to render. */
  record Rendered(Variant variant) implements Reference {
    /**
     * With 16 times the samples of the best run, its noise adds at most 3 % to that run's error.
     */
    private static final int SAMPLE_RATIO = 16;

    private static final long PATHS = 1 << 24;

    /** Far from every seed that a run would be given. */
    private static final long SEED_SHIFT = 1_000_000_007;

    /**
     * Gives a variant a seed of its own, and a Monte Carlo method many samples and no bias, unless
     * it says otherwise.
     */
    public static Rendered of(Variant asked, RenderSession session, Plan plan) {
      Variant whole = session.complete(asked).with("seed", session.view().seed() + SEED_SHIFT);
      if (session.provider(asked).isMonteCarlo()) {
        whole =
            session
                .without(whole, Trait.BIASED, Trait.BUDGET, Trait.UNDER_TEST)
                .with("spp", samples(session, plan));
      }
      return new Rendered(whole.with(asked.flags()));
    }

    private static long samples(RenderSession session, Plan plan) {
      RenderSettings view = session.view();
      long atLeast = Math.clamp(PATHS / ((long) view.width() * view.height()), 256, 1024);
      LongStream ofRuns =
          plan.runs().stream()
              .map(Plan.Run::variant)
              .filter(variant -> session.provider(variant).isMonteCarlo())
              .mapToLong(
                  variant ->
                      variant.flags().containsKey("spp")
                          ? Long.parseLong(variant.flags().get("spp"))
                          : session.provider(variant).defaultSamples());
      return Math.clamp(SAMPLE_RATIO * ofRuns.max().orElse(0), (int) atLeast, Integer.MAX_VALUE);
    }

    @Override
    public String description() {
      return variant.toString();
    }

    @Override
    public Picture obtain(RenderSession session) {
      RenderResult result = session.render(variant);
      return new Picture(result.image(), result.noise());
    }
  }
}

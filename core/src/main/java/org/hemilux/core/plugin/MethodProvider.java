package org.hemilux.core.plugin;

import java.util.List;
import java.util.Optional;
import org.hemilux.core.custom.RayMethod;
import org.hemilux.core.render.Method;
import org.hemilux.core.render.Photometer;
import org.hemilux.core.render.RenderSettings;

/**
 * Gives a method a name and flags on the command line. A provider needs a constructor without
 * parameters. Each executor of a cluster makes its own provider and method, so a picture must
 * depend on nothing but the scene, the settings and the flags.
 *
 * {@snippet :
 * public final class Fog implements MethodProvider {
 *   static final Flag<Double> RANGE = Flag.number("range", 10, "the distance that shows as white");
 *
 *   public String name() {
 *     return "fog";
 *   }
 *
 *   public List<Flag<?>> flags() {
 *     return List.of(RANGE);
 *   }
 *
 *   public RayMethod create(Flags flags) {
 *     double range = flags.get(RANGE);
 *     return hit -> Rgb.WHITE.times(hit.distance() / range);
 *   }
 * }
 * }
 */
public interface MethodProvider {
  /** Returns what {@code -m} calls the method. It is formed like the name of a {@link Flag}. */
  String name();

  /**
   * Returns the method for some values of its flags. This is also called just to check the values,
   * so leave long work to the method.
   *
   * @throws IllegalArgumentException to refuse a value; the user sees the message
   */
  Method create(Flags flags);

  /** Returns a few words on the method, for {@code --help} and reports; none by default. */
  default String summary() {
    return "";
  }

  /**
   * Returns the method's flags; none by default. None may have the name of a built-in flag. Two
   * methods may have flags of one name if their types agree, and each keeps its own default.
   */
  default List<Flag<?>> flags() {
    return List.of();
  }

  /** Returns the samples per pixel where {@code --spp} is not given; 4 by default. */
  default int defaultSamples() {
    return RenderSettings.builder().build().samples();
  }

  /**
   * Returns what {@code probe} measures with, or nothing if the method cannot measure light. By
   * default that is the created method if it is a {@link Photometer}, or else its {@link
   * RayMethod#photometer} if it is a {@link RayMethod}.
   */
  default Optional<Photometer> photometer(Flags flags) {
    return switch (create(flags)) {
      case Photometer photometer -> Optional.of(photometer);
      case RayMethod method -> Optional.of(method.photometer());
      default -> Optional.empty();
    };
  }
}

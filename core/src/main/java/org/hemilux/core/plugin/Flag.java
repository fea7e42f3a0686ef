package org.hemilux.core.plugin;

import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A setting of a method. It is typed as {@code --name value}, or as {@code method:name=value} in a
 * comparison, and {@code sweep --vary} can vary it.
 *
 * <p>A name is made of lower-case letters, digits and single hyphens, and begins with a letter; the
 * factories throw IllegalArgumentException for any other. The help is a phrase such as "the longest
 * path", to which {@code --help} adds the method and the default.
 *
 * @param <T> the type of the value
 */
public final class Flag<T> {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

  private final String name;
  private final T defaultValue;
  private final String help;

  private Flag(String name, T defaultValue, String help) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "a flag needs a name such as max-depth, not '" + name + "'");
    }
    this.name = name;
    this.defaultValue = Objects.requireNonNull(defaultValue, "defaultValue");
    this.help = Objects.requireNonNull(help, "help");
  }

  /** Returns a flag that takes a whole number. */
  public static Flag<Integer> integer(String name, int defaultValue, String help) {
    return new Flag<>(name, defaultValue, help);
  }

  /** Returns a flag that takes a real number. */
  public static Flag<Double> number(String name, double defaultValue, String help) {
    return new Flag<>(name, defaultValue, help);
  }

  /** Returns a flag that {@code --name} turns on and {@code --name=false} turns off. */
  public static Flag<Boolean> toggle(String name, boolean defaultValue, String help) {
    return new Flag<>(name, defaultValue, help);
  }

  /** Returns a flag that takes a constant of an enum; {@code TWO_LEVEL} is typed "two-level". */
  public static <E extends Enum<E>> Flag<E> choice(String name, E defaultValue, String help) {
    return new Flag<>(name, defaultValue, help);
  }

  /** Returns a flag that takes any text. */
  public static Flag<String> text(String name, String defaultValue, String help) {
    return new Flag<>(name, defaultValue, help);
  }

  /** Returns the name, without dashes in front. */
  public String name() {
    return name;
  }

  /** Returns the value that holds unless the user gives another. */
  public T defaultValue() {
    return defaultValue;
  }

  /** Returns the phrase that describes the flag. */
  public String help() {
    return help;
  }
}

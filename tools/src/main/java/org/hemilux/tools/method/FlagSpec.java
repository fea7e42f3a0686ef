package org.hemilux.tools.method;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One row of the table of flags: all that any command knows about a flag.
 *
 * @param name without dashes in front
 * @param label stands for the value in the help
 * @param defaultValue null if the code that reads the flag has its own. Checkpoints record the
 *     values that differ from this, so it must not change once it is released
 * @param suitability tells whether a method, given by its name, takes a value
 */
public record FlagSpec<T>(
    String name,
    String label,
    ValueType<T> type,
    String help,
    Set<Trait> traits,
    @Nullable T defaultValue,
    @Nullable String shortName,
    @Nullable BiPredicate<String, T> suitability) {

  public static <T> FlagSpec<T> of(
      String name, String label, ValueType<T> type, String help, Trait... traits) {
    return new FlagSpec<>(name, label, type, help, Set.of(traits), null, null, null);
  }

  /** Returns a flag that needs no value, and is off by default. */
  public static FlagSpec<Boolean> toggle(String name, String help, Trait... traits) {
    return of(name, "BOOLEAN", ValueType.BOOLEAN, help, traits).withDefault(false);
  }

  /** Joins groups of flags. Of several with one name, the first stays. */
  @SafeVarargs
  public static List<FlagSpec<?>> join(List<FlagSpec<?>>... groups) {
    var all = new LinkedHashMap<String, FlagSpec<?>>();
    for (List<FlagSpec<?>> group : groups) {
      for (FlagSpec<?> flag : group) {
        all.putIfAbsent(flag.name, flag);
      }
    }
    return List.copyOf(all.values());
  }

  public FlagSpec<T> withDefault(T value) {
    return new FlagSpec<>(name, label, type, help, traits, value, shortName, suitability);
  }

  public FlagSpec<T> withShortName(String dashAndLetter) {
    return new FlagSpec<>(
        name, label, type, help, traits, defaultValue, dashAndLetter, suitability);
  }

  FlagSpec<T> withHelp(String text) {
    return new FlagSpec<>(name, label, type, text, traits, defaultValue, shortName, suitability);
  }

  FlagSpec<T> withSuitability(BiPredicate<String, T> test) {
    return new FlagSpec<>(name, label, type, help, traits, defaultValue, shortName, test);
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public boolean isToggle() {
    return Objects.equals(type.parser(), ValueType.BOOLEAN.parser());
  }

  public String longName() {
    return "--" + name;
  }

  /** Returns the ways to type the flag. */
  public List<String> spellings() {
    return shortName == null ? List.of(longName()) : List.of(shortName, longName());
  }

  /** Reads a value, or throws an IllegalArgumentException that names the flag. */
  public T parse(String text) {
    try {
      return type.parser().apply(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "Invalid value for option '" + longName() + "': " + e.getMessage(), e);
    }
  }

  /** Tells whether a value is meant for a method. One that cannot be read is left to be refused. */
  public boolean suits(String method, String text) {
    try {
      return suitability == null || suitability.test(method, parse(text));
    } catch (IllegalArgumentException e) {
      return true;
    }
  }
}

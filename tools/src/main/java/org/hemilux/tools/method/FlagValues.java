package org.hemilux.tools.method;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.hemilux.core.plugin.Flag;
import org.hemilux.core.plugin.Flags;
import org.hemilux.core.report.InputException;

/** The values that flags have been given. It is immutable. */
public final class FlagValues implements Flags {
  public static final FlagValues NONE = new FlagValues(Map.of());

  private final Map<String, Object> values;

  private FlagValues(Map<String, Object> values) {
    this.values = values;
  }

  /** Builds something from flags, and reports a value that the library refuses as bad usage. */
  public static <T> T checked(Supplier<T> builder) {
    try {
      return builder.get();
    } catch (IllegalArgumentException e) {
      throw new InputException(
          String.valueOf(e.getMessage()), "See --help for the flags and their values");
    }
  }

  /** Returns the value, if one was given. */
  @SuppressWarnings("unchecked") // with() stores a T under the flag's name
  public <T> Optional<T> given(FlagSpec<T> flag) {
    return Optional.ofNullable((T) values.get(flag.name()));
  }

  /** Returns the value or the default, if there is either. */
  public <T> Optional<T> find(FlagSpec<T> flag) {
    Optional<T> given = given(flag);
    return given.isPresent() ? given : Optional.ofNullable(flag.defaultValue());
  }

  /** Returns the value of a flag that is required or has a default. */
  public <T> T get(FlagSpec<T> flag) {
    return find(flag).orElseThrow();
  }

  /** A plug-in's choice is stored as its word, since two plug-ins have different enums. */
  @Override
  @SuppressWarnings("unchecked") // the registry made the row from this flag's type
  public <T> T get(Flag<T> flag) {
    Object value = values.get(flag.name());
    if (value == null) {
      return flag.defaultValue();
    }
    return flag.defaultValue() instanceof Enum<?> constant
        ? (T) ValueType.choice(constant.getDeclaringClass()).parser().apply((String) value)
        : (T) value;
  }

  public <T> FlagValues with(FlagSpec<T> flag, T value) {
    var copy = new HashMap<>(values);
    copy.put(flag.name(), Objects.requireNonNull(value));
    return new FlagValues(copy);
  }

  /** Adds a value as it is typed, or throws IllegalArgumentException. */
  public <T> FlagValues withText(FlagSpec<T> flag, String text) {
    T value = flag.parse(text);
    BinaryOperator<T> merger = flag.type().merger();
    return with(
        flag,
        merger != null && values.containsKey(flag.name()) ? merger.apply(get(flag), value) : value);
  }

  public FlagValues without(FlagSpec<?> flag) {
    var copy = new HashMap<>(values);
    copy.remove(flag.name());
    return new FlagValues(copy);
  }

  /**
   * Returns those of some flags that are not at their defaults, by their long names. Checkpoints
   * hold these strings, so their form must not change.
   */
  public SortedMap<String, String> identity(List<FlagSpec<?>> flags) {
    var identity = new TreeMap<String, String>();
    for (FlagSpec<?> flag : flags) {
      Object value = values.get(flag.name());
      if (value != null && !value.equals(flag.defaultValue())) {
        identity.put(flag.longName(), value.toString());
      }
    }
    return identity;
  }

  /** Returns those of some flags that have values, as {@link #withText} takes them. */
  public Map<String, String> texts(List<FlagSpec<?>> flags) {
    var texts = new LinkedHashMap<String, String>();
    for (FlagSpec<?> flag : flags) {
      Object value = values.get(flag.name());
      if (value != null) {
        texts.put(flag.name(), ValueType.format(value));
      }
    }
    return texts;
  }
}

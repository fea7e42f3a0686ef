package org.hemilux.tools.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.report.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags: sizes, points, numbers, and choices written as {@code two-pass}. */
final class Converters {
  /** The value of {@code --size}. */
  record Size(int width, int height) {
    @Override
    public String toString() {
      return width + "x" + height;
    }
  }

  private Converters() {}

  static CommandLine configure(CommandLine commandLine) {
    commandLine.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    commandLine
        .registerConverter(Size.class, Converters::size)
        .registerConverter(Vec3.class, Converters::point);
    Stream.concat(Stream.of(commandLine), commandLine.getSubcommands().values().stream())
        .flatMap(command -> command.getCommandSpec().options().stream())
        .map(OptionSpec::auxiliaryTypes)
        .flatMap(Arrays::stream)
        .filter(Class::isEnum)
        .distinct()
        .forEach(type -> registerChoice(commandLine, type));
    return commandLine;
  }

  /** Returns a choice as it is typed. */
  static String name(Object constant) {
    return ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the choice that is typed so. */
  static <T> T choice(Class<T> type, String text) {
    List<T> choices = List.of(type.getEnumConstants());
    for (T choice : choices) {
      if (name(choice).equalsIgnoreCase(text.strip())) {
        return choice;
      }
    }
    String names = choices.stream().map(Converters::name).collect(Collectors.joining(", "));
    throw new TypeConversionException("'" + text + "' is not one of " + names);
  }

  private static <T> void registerChoice(CommandLine commandLine, Class<T> type) {
    commandLine.registerConverter(type, text -> choice(type, text));
  }

  private static Size size(String text) {
    if (!text.matches("\\d{1,9}([xX×]\\d{1,9})?")) {
      throw new TypeConversionException("'" + text + "' is not a size such as 800x600");
    }
    String[] parts = text.split("[xX×]", -1);
    return new Size(Integer.parseInt(parts[0]), Integer.parseInt(parts[parts.length - 1]));
  }

  private static Vec3 point(String text) {
    String number = "\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?\\s*";
    if (!text.matches(number + "," + number + "," + number)) {
      throw new TypeConversionException("'" + text + "' is not three numbers such as 0,1.5,-4");
    }
    double[] xyz = Arrays.stream(text.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    return new Vec3(xyz[0], xyz[1], xyz[2]);
  }

  /** Builds settings from flags, and reports a value that the library refuses as bad usage. */
  static <T> T checked(Supplier<T> settings) {
    try {
      return settings.get();
    } catch (IllegalArgumentException e) {
      throw new InputException(
          String.valueOf(e.getMessage()), "See --help for the flags and their values");
    }
  }
}

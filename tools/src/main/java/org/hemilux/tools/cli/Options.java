package org.hemilux.tools.cli;

import java.nio.file.Path;
import java.util.List;
import org.hemilux.tools.method.FlagSpec;
import org.hemilux.tools.method.Trait;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Turns rows of the table of flags into picocli's options, which check and collect their texts. */
final class Options {
  private Options() {}

  static OptionSpec of(FlagSpec<?> flag) {
    OptionSpec.Builder option =
        OptionSpec.builder(flag.spellings().toArray(new String[0]))
            .description(literal(flag.help()))
            .required(flag.is(Trait.REQUIRED));
    if (flag.isToggle()) {
      return option.type(boolean.class).initialValue(false).build();
    }
    // The completion script offers file names for the one type, and the choices for the other.
    boolean isFile = flag.type().namesFiles();
    Class<?> type = isFile ? Path.class : String.class;
    if (flag.type().merger() == null) {
      option.type(type);
    } else {
      option.type(List.class).auxiliaryTypes(type);
    }
    if (!flag.type().choices().isEmpty()) {
      option.completionCandidates(flag.type().choices());
    }
    ITypeConverter<Object> check =
        text -> {
          try {
            var _ = flag.type().parser().apply(text);
            return isFile ? Path.of(text) : text;
          } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
          }
        };
    return option.paramLabel(flag.label()).converters(check).build();
  }

  /** Returns the texts that count of an option that was typed. */
  static List<String> texts(OptionSpec option) {
    List<String> texts = option.stringValues();
    return texts.isEmpty()
        ? List.of("true")
        : option.isMultiValue() ? texts : List.of(texts.getLast());
  }

  /** Escapes what picocli would take for a format or a variable. */
  static String literal(String text) {
    return text.replace("%", "%%").replace("${", "$${");
  }
}

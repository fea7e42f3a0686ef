package org.hemilux.tools.method;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.hemilux.core.report.Monitor;

/** Finds, by the table of flags, those that have no effect on the methods that a command runs. */
public record UnusedFlags(MethodRegistry registry, Monitor monitor) {
  /** Two-pass accepts these with radiosity's other flags, but only radiosity draws in a style. */
  private static final Set<String> STYLES =
      Set.of("flat-patches", "show-mesh", "false-colour", "false-colour-max");

  /** A method, and the values that it is given. */
  public record Choice(RegisteredProvider provider, FlagValues values) {}

  /** Returns the one wording of all such warnings. */
  public static String warning(FlagSpec<?> flag, String subject, String remedy) {
    return flag.longName() + " does nothing to " + subject + ". " + remedy + ".";
  }

  /**
   * Warns of each flag that changes none of some pictures, given the flags' texts by their names.
   */
  public void inPictures(Map<String, String> asked, List<Choice> pictures) {
    for (FlagSpec<?> flag : among(asked)) {
      List<Choice> given =
          pictures.stream()
              .filter(
                  choice -> choice.values.given(flag).isPresent() && draws(choice.provider, flag))
              .toList();
      List<String> needs =
          given.stream()
              .flatMap(choice -> choice.provider.prerequisite(flag, choice.values).stream())
              .toList();
      if (needs.size() < given.size()) {
        continue;
      }
      List<String> running =
          pictures.stream().map(choice -> choice.provider.name()).distinct().toList();
      List<String> others =
          names(
              provider ->
                  draws(provider, flag)
                      && flag.suits(provider.name(), asked.getOrDefault(flag.name(), "")));
      if (!needs.isEmpty()) {
        monitor.warn(
            warning(
                flag,
                given.getFirst().provider.name() + " without " + needs.getFirst(),
                "Add that, or leave it out"));
      } else if (running.stream().anyMatch(others::contains)) {
        monitor.warn(
            warning(
                flag,
                "the reference",
                "Give it to a variant, as in "
                    + others.getLast()
                    + ":"
                    + flag.name()
                    + "="
                    + asked.get(flag.name())));
      } else {
        monitor.warn(warning(flag, either(running), remedy(others)));
      }
    }
  }

  /** Warns of each flag that does not change what a method's photometer reads. */
  public void inProbes(Map<String, String> asked, RegisteredProvider method) {
    for (FlagSpec<?> flag : among(asked)) {
      if (!measures(method, flag)) {
        monitor.warn(
            warning(
                flag,
                "the probes of " + method.name(),
                remedy(names(provider -> measures(provider, flag)))));
      }
    }
  }

  private List<FlagSpec<?>> among(Map<String, String> asked) {
    return registry.flags().stream().filter(flag -> asked.containsKey(flag.name())).toList();
  }

  private static boolean draws(RegisteredProvider provider, FlagSpec<?> flag) {
    return provider.hasFlag(flag.name())
        && (!STYLES.contains(flag.name()) || provider instanceof RadiosityProvider);
  }

  private static boolean measures(RegisteredProvider provider, FlagSpec<?> flag) {
    return provider.probeFlags().stream().anyMatch(own -> own.name().equals(flag.name()));
  }

  private List<String> names(Predicate<RegisteredProvider> test) {
    return registry.providers().stream().filter(test).map(RegisteredProvider::name).toList();
  }

  private static String remedy(List<String> methods) {
    return methods.isEmpty()
        ? "It is for pictures, so leave it out"
        : "Use it with " + either(methods);
  }

  private static String either(List<String> names) {
    return String.join(", ", names).replaceFirst(", (?!.*, )", " or ");
  }
}

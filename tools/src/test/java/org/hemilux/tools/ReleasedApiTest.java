package org.hemilux.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every type and member that has been released must stay, and so must the {@link
 * CommandLinePromises}. Today's list is written to {@code target/api.txt}; a release copies that
 * over the released one, which may only grow.
 */
class ReleasedApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/released-api.txt");

  private final Set<String> promises = new TreeSet<>();

  @Test
  void nothingThatWasReleasedIsGone(@TempDir Path folder) throws Exception {
    addLibraries();
    promises.addAll(CommandLinePromises.list(folder));
    Files.write(Path.of("target/api.txt"), promises);
    List<String> gone =
        Files.readAllLines(RELEASED).stream().filter(line -> !promises.contains(line)).toList();
    assertEquals(List.of(), gone, "released, and now missing or changed");
  }

  private void addLibraries() throws IOException, ClassNotFoundException {
    for (var exported : PublicPackages.folders().entrySet()) {
      try (var sources = Files.newDirectoryStream(exported.getValue(), "[A-Z]*.java")) {
        for (Path source : sources) {
          String name =
              exported.getKey() + "." + source.getFileName().toString().replace(".java", "");
          add(Class.forName(name, false, getClass().getClassLoader()));
        }
      }
    }
  }

  private void add(Class<?> type) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    String owner = name(type) + " ";
    promises.add(
        owner
            + (type.isInterface()
                ? "interface"
                : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class"));
    Stream.concat(
            Stream.of(type.getGenericInterfaces()), Stream.ofNullable(type.getGenericSuperclass()))
        .filter(parent -> !name(parent).matches("Object|Record|Enum<.*"))
        .forEach(parent -> promises.add(owner + "is a " + name(parent)));
    Stream.of(type.getConstructors())
        .forEach(maker -> promises.add(owner + "new" + parameters(maker)));
    Stream.of(type.getFields())
        .forEach(field -> promises.add(owner + name(field) + ": " + name(field.getGenericType())));
    methods(type).forEach(method -> promises.add(owner + signature(method)));
    if (type.isInterface() && !type.isSealed()) { // one more would break those who implement it
      promises.add(
          owner
              + "asks only for "
              + methods(type)
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(ReleasedApiTest::signature)
                  .sorted()
                  .toList());
    }
    Stream.of(type.getDeclaredClasses()).forEach(this::add);
  }

  /** Leaves out what every object has. */
  private static Stream<Method> methods(Class<?> type) {
    return Stream.of(type.getMethods())
        .filter(method -> method.getDeclaringClass().getName().startsWith("org.hemilux."))
        .filter(
            method ->
                !method.isSynthetic() && !method.getName().matches("equals|hashCode|toString"));
  }

  private static String signature(Method method) {
    return name(method) + parameters(method) + ": " + name(method.getGenericReturnType());
  }

  private static String parameters(Executable code) {
    return Stream.of(code.getGenericParameterTypes())
        .map(ReleasedApiTest::name)
        .collect(Collectors.joining(", ", "(", code.isVarArgs() ? "...)" : ")"));
  }

  private static String name(Member member) {
    return (Modifier.isStatic(member.getModifiers()) ? "static " : "") + member.getName();
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("org\\.hemilux\\.|java\\.(lang|util)\\.", "");
  }
}

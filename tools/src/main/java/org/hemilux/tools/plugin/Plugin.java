package org.hemilux.tools.plugin;

import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hemilux.core.plugin.MethodProvider;
import org.hemilux.core.report.InputException;

/** A loaded plug-in. It finds its providers, and traces exceptions to its source lines. */
public final class Plugin {
  private static final String SERVICES = "META-INF/services/" + MethodProvider.class.getName();

  private final PluginCode code;
  private final PluginClassLoader loader;

  /** An exception, and the line of the plug-in from which it came, as "file:line". */
  private record Fault(Throwable exception, String place) {}

  public Plugin(PluginCode code) {
    this.code = code;
    loader = new PluginClassLoader(code);
  }

  public Path file() {
    return Path.of(code.file());
  }

  /**
   * Makes the providers that a jar's service entry lists, or else all that are found.
   *
   * @throws InputException if there is none, or one cannot be made
   */
  public List<MethodProvider> providers() {
    byte[] services = code.entries().get(SERVICES);
    List<Class<?>> types = services == null ? scan() : listed(services);
    if (types.isEmpty()) {
      throw new InputException(
          file(),
          "the plug-in provides no method",
          "Add a public class that implements " + MethodProvider.class.getName());
    }
    return types.stream().map(this::instantiate).toList();
  }

  /** Runs a provider's code as the plug-in loads, where any failure is bad input. */
  public <T> T initialise(Class<?> provider, Callable<T> work) {
    try {
      return work.call();
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      Throwable thrown =
          e instanceof InvocationTargetException && e.getCause() != null ? e.getCause() : e;
      Fault fault = locate(thrown).orElse(new Fault(thrown, code.file()));
      var refusal =
          new InputException(
              fault.place
                  + ": the provider "
                  + provider.getName()
                  + " cannot be made ("
                  + fault.exception
                  + ")",
              "Correct the plug-in; --debug shows the stack trace");
      refusal.initCause(thrown);
      throw refusal;
    }
  }

  /** Runs one of the plug-in's methods, and turns its failure into a {@link PluginException}. */
  public <T> T call(String method, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (UncheckedIOException e) {
      // Unless the plug-in threw it, a checkpoint or the cluster failed.
      if (locate(e).isEmpty()) {
        throw e;
      }
      throw failure(method, e);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw failure(method, e);
    }
  }

  private PluginException failure(String method, Throwable thrown) {
    Fault fault = locate(thrown).orElse(new Fault(thrown, code.file()));
    return new PluginException(
        fault.place
            + ": the plug-in's method "
            + method
            + " failed ("
            + fault.exception
            + "). --debug shows the stack trace.",
        thrown);
  }

  /** Returns the innermost cause that the plug-in's code threw, here or on a cluster. */
  private Optional<Fault> locate(Throwable thrown) {
    Optional<Fault> innermost = Optional.empty();
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Throwable cause = thrown; cause != null && seen.add(cause); cause = cause.getCause()) {
      for (StackTraceElement frame : cause.getStackTrace()) {
        if (loader.getName().equals(frame.getClassLoaderName())) {
          innermost = Optional.of(new Fault(cause, place(frame)));
          break;
        }
        if (frame.getClassName().startsWith("org.hemilux.tools.")) {
          break; // thrown by an executor that the plug-in only waited for
        }
      }
    }
    return innermost;
  }

  private String place(StackTraceElement frame) {
    String line = frame.getLineNumber() > 0 ? ":" + frame.getLineNumber() : "";
    String source = Objects.requireNonNullElse(frame.getFileName(), frame.getClassName());
    return code.file() + (code.isSource() ? "" : ": " + source) + line;
  }

  private List<Class<?>> listed(byte[] services) {
    return new String(services, StandardCharsets.UTF_8)
        .lines()
        .map(line -> line.replaceFirst("#.*", "").strip())
        .filter(name -> !name.isEmpty())
        .distinct()
        .<Class<?>>map(this::loadListed)
        .toList();
  }

  private Class<?> loadListed(String name) {
    try {
      return loader.loadClass(name).asSubclass(MethodProvider.class);
    } catch (ClassNotFoundException | ClassCastException | LinkageError e) {
      throw unloadable(name, e);
    }
  }

  /** A library's classes in a jar may not load; that matters only if no provider does. */
  private List<Class<?>> scan() {
    var types = new ArrayList<Class<?>>();
    InputException firstFailure = null;
    for (String entry : code.entries().keySet()) {
      if (entry.endsWith(".class") && !entry.contains("-")) { // not META-INF or module-info
        String name = entry.substring(0, entry.length() - ".class".length()).replace('/', '.');
        try {
          Class<?> type = loader.loadClass(name);
          if (isProvider(type)) {
            types.add(type);
          }
        } catch (ClassNotFoundException | LinkageError | SecurityException e) {
          firstFailure = firstFailure == null ? unloadable(name, e) : firstFailure;
        }
      }
    }
    if (types.isEmpty() && firstFailure != null) {
      throw firstFailure;
    }
    return types;
  }

  private boolean isProvider(Class<?> type) {
    return MethodProvider.class.isAssignableFrom(type)
        && loader.equals(type.getClassLoader())
        && !Modifier.isAbstract(type.getModifiers())
        && !type.isAnonymousClass()
        && !type.isLocalClass()
        && (code.isSource() || Modifier.isPublic(type.getModifiers()));
  }

  private InputException unloadable(String name, Throwable cause) {
    return new InputException(
        file(),
        name + " cannot be loaded as a provider (" + cause + ")",
        "Build the jar for Java "
            + Runtime.version().feature()
            + ", with all the classes that it needs");
  }

  private MethodProvider instantiate(Class<?> type) {
    Constructor<?> constructor =
        Stream.of(initialise(type, type::getDeclaredConstructors))
            .filter(candidate -> candidate.getParameterCount() == 0)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        file(),
                        "the provider " + type.getName() + " has no constructor without parameters",
                        "Add one, and make a nested class static"));
    constructor.setAccessible(true);
    return (MethodProvider) initialise(type, constructor::newInstance);
  }
}

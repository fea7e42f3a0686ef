package org.hemilux.tools.plugin;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.hemilux.core.plugin.MethodProvider;
import org.hemilux.core.report.InputException;
import org.hemilux.radiosity.Radiosity;
import org.hemilux.radiosity.mesh.Location;
import org.hemilux.raytrace.PathTracer;
import org.hemilux.scenes.Scenes;
import org.jspecify.annotations.Nullable;

/** Compiles one source file in memory, against hemilux's libraries. */
final class SourceCompiler {
  private static final List<String> OPTIONS = List.of("-g", "-proc:none", "-Xmaxerrs", "10");

  private SourceCompiler() {}

  /**
   * Returns the class files by their paths, or throws an {@link InputException} with the errors.
   */
  static Map<String, byte[]> compile(Path file, byte[] source) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    var classes = new TreeMap<String, byte[]>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(diagnostics, Locale.ROOT, StandardCharsets.UTF_8)) {
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, libraries());
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      JavaCompiler.CompilationTask task =
          compiler.getTask(
              new StringWriter(),
              writingTo(classes, files),
              diagnostics,
              OPTIONS,
              null,
              List.of(sourceFile(file, source)));
      if (!task.call()) {
        throw new InputException(
            errors(file, diagnostics) + "\nThe plug-in does not compile",
            "Correct it, and run the command again");
      }
    }
    return classes;
  }

  /** The JVM's class path may lack these: the jar's manifest or spark-submit finds them. */
  private static List<Path> libraries() {
    return Stream.<Class<?>>of(
            MethodProvider.class, PathTracer.class, Radiosity.class, Scenes.class, Nullable.class)
        .map(SourceCompiler::location)
        .distinct()
        .toList();
  }

  private static Path location(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String errors(Path file, DiagnosticCollector<JavaFileObject> diagnostics) {
    return diagnostics.getDiagnostics().stream()
        .filter(found -> found.getKind() == Diagnostic.Kind.ERROR)
        .map(
            error ->
                file
                    + (error.getLineNumber() > 0 ? ":" + error.getLineNumber() : "")
                    + ": "
                    + error.getMessage(Locale.ROOT))
        .collect(Collectors.joining("\n"));
  }

  private static JavaFileObject sourceFile(Path file, byte[] source) {
    String text = new String(source, StandardCharsets.UTF_8);
    return new SimpleJavaFileObject(file.toUri(), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
      }

      // As with "java File.java", a public class need not have the name of its file.
      @Override
      public boolean isNameCompatible(String simpleName, Kind kind) {
        return kind == Kind.SOURCE && !simpleName.endsWith("-info");
      }
    };
  }

  private static JavaFileManager writingTo(Map<String, byte[]> classes, JavaFileManager files) {
    return new ForwardingJavaFileManager<>(files) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
          @Override
          public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
              @Override
              public void close() {
                classes.put(PluginClassLoader.entryOf(name), toByteArray());
              }
            };
          }
        };
      }
    };
  }
}

package org.hemilux.tools.checkpoint;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/**
 * Handles a signal through the JDK's {@code sun.misc.Signal}. It is called by reflection, since the
 * compiler warns of it; JLine's wrapper starts a logging system, which delays every command.
 */
final class SignalHook implements AutoCloseable {
  private final String name;
  private final @Nullable Object former;

  /** Listens for a signal such as {@code INT}, unless the JVM reserves it. */
  SignalHook(String name, Runnable action) {
    this.name = name;
    Object replaced;
    try {
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      InvocationHandler calls =
          (_, method, arguments) -> {
            if (method.getDeclaringClass() == Object.class) {
              return method.invoke(action, arguments);
            }
            action.run();
            return null;
          };
      replaced =
          install(
              Proxy.newProxyInstance(
                  SignalHook.class.getClassLoader(), new Class<?>[] {handler}, calls));
    } catch (ReflectiveOperationException e) {
      replaced = null;
    }
    former = replaced;
  }

  /** Gives the signal back to its former handler. */
  @Override
  public void close() {
    try {
      if (former != null) {
        install(former);
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private @Nullable Object install(Object handler) throws ReflectiveOperationException {
    Class<?> signal = Class.forName("sun.misc.Signal");
    return signal
        .getMethod("handle", signal, Class.forName("sun.misc.SignalHandler"))
        .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
  }
}

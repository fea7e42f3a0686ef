package org.hemilux.tools.cluster;

import java.io.Serializable;
import org.hemilux.core.scene.Scene;

/** Tells another machine how to start on the same picture or solution as the driver. */
public interface ReplayableWork extends Serializable {
  /** Does the work, and so passes through the same stages in the same order. */
  void run(Scene scene);
}

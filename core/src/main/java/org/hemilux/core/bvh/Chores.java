package org.hemilux.core.bvh;

import java.util.ArrayList;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntConsumer;

/** How the builder gets through independent pieces of work. */
enum Chores {
  IN_TURN,

  /** On the threads of the pool in which the builder runs. */
  FORKED;

  /** Runs chores 0 to count − 1, and waits for them. */
  void run(int count, IntConsumer chore) {
    var tasks = new ArrayList<ForkJoinTask<?>>(count);
    for (int i = 0; i < count; i++) {
      int number = i;
      tasks.add(ForkJoinTask.adapt(() -> chore.accept(number)));
    }
    if (this == FORKED) {
      ForkJoinTask.invokeAll(tasks);
    } else {
      tasks.forEach(ForkJoinTask::invoke);
    }
  }
}

package org.hemilux.tools.processes;

import org.apache.spark.SecurityManager;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.master.Master;
import org.apache.spark.deploy.master.ui.MasterWebUI;
import org.apache.spark.deploy.worker.Worker;
import org.apache.spark.deploy.worker.ui.WorkerWebUI;
import org.apache.spark.rpc.RpcAddress;
import org.apache.spark.rpc.RpcEndpoint;
import org.apache.spark.rpc.RpcEnv;
import scala.Option;

/**
 * Spark's standalone master or worker on loopback, with its web UI off. Spark has no setting for
 * that, so each is given a UI that never opens its port.
 */
final class SparkDaemon {
  private static final int MEGABYTES = 1024;

  private final SparkConf conf = new SparkConf();
  private final SecurityManager security =
      new SecurityManager(conf, Option.empty(), SecurityManager.$lessinit$greater$default$3());
  private final RpcEnv rpc = RpcEnv.create("hemilux-test", "127.0.0.1", 0, conf, security, false);

  private SparkDaemon() {}

  /** Starts a master; or, given a master's URL and a folder to work in, a worker of one core. */
  public static void main(String[] args) {
    var daemon = new SparkDaemon();
    if (args.length == 0) {
      daemon.rpc.setupEndpoint("Master", daemon.master());
    } else {
      daemon.rpc.setupEndpoint("Worker", daemon.worker(RpcAddress.fromSparkURL(args[0]), args[1]));
    }
    daemon.rpc.awaitTermination();
  }

  private RpcEndpoint master() {
    return new Master(rpc, rpc.address(), 0, security, conf) {
      @Override
      public MasterWebUI org$apache$spark$deploy$master$Master$$webUi() {
        return new MasterWebUI(this, 0) {
          @Override
          public void bind() {}
        };
      }
    };
  }

  private RpcEndpoint worker(RpcAddress master, String folder) {
    RpcAddress[] masters = {master};
    return new Worker(
        rpc, 0, 1, MEGABYTES, masters, "Worker", folder, conf, security, Option.empty(), null) {
      @Override
      public WorkerWebUI org$apache$spark$deploy$worker$Worker$$webUi() {
        return new WorkerWebUI(this, workDir(), 0) {
          @Override
          public void bind() {}
        };
      }
    };
  }
}

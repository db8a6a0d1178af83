package org.polymagick.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.Objects;
import org.apache.spark.SparkConf;
import org.polymagick.batch.Batch;
import org.polymagick.batch.Refusal;
import org.polymagick.batch.cluster.DriverPipe;
import org.polymagick.batch.cluster.Order;
import org.polymagick.batch.cluster.SparkFailure;

/** The application that {@code spark-submit} starts. It runs the batch that comes on its standard input. */
public final class Driver {
    private Driver() {}

    public static void main(String[] arguments) throws IOException {
        DriverPipe pipe = new DriverPipe(System.in, System.out);
        System.setOut(System.err);
        Order order = (Order) Objects.requireNonNull(pipe.receive(), "no order came");
        Thread watch = new Thread(() -> exitAtEndOf(pipe), "polymagick-watch");
        watch.setDaemon(true);
        watch.start();
        pipe.send(outcomeOf(order, pipe));
    }

    private static Serializable outcomeOf(Order order, DriverPipe pipe) {
        try {
            Cluster cluster = new Cluster(new SparkConf(), order.recipe(), pipe);
            return Batch.run(order.request(), order.recipe().digest(), cluster, pipe);
        } catch (SparkFailure e) {
            return e;
        } catch (Refusal e) {
            // Its cause may be of a class that only this process has.
            return new Refusal(String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            e.printStackTrace(System.err);
            return new SparkFailure("the driver failed", e);
        }
    }

    /** No work goes on for a command line that was killed. Spark's own hook stops the executors. */
    private static void exitAtEndOf(DriverPipe pipe) {
        try {
            pipe.receive();
        } catch (IOException e) {
            System.err.println("The command line is gone: " + e);
        }
        System.exit(0);
    }
}

/**
 * Starts a batch on Apache Spark without using any class of Spark's. The driver is a process of its own, whose code is in
 * {@code integrations/spark}, so Spark's libraries, JVM options and log never meet the command line's.
 */
package org.polymagick.batch.cluster;

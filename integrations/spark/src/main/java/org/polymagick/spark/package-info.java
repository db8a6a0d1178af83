/**
 * The part of a batch that runs inside Apache Spark: the driver, the task, and Hadoop's file systems. It is started by
 * {@link org.polymagick.batch.cluster.Submission}. Internal: it may change in any release.
 */
package org.polymagick.spark;

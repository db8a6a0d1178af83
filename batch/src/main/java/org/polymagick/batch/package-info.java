/**
 * Does one thing to each of many files. {@link org.polymagick.batch.Batch} plans the work and keeps the journal, a {@link
 * org.polymagick.batch.Platform} spreads it over threads or machines, and a {@link org.polymagick.batch.Worker} does one
 * file so that its outputs appear whole or not at all. Internal: it may change in any release.
 */
package org.polymagick.batch;

/**
 * The Maven plugin. It turns a pom's parameters into the tasks of a {@link org.polymagick.batch.BuildStep}, which does the
 * planning, the work and the bookkeeping. Its goals and parameters are public; its classes are not.
 */
package org.polymagick.maven;

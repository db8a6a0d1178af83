/**
 * The values that calls take and give: geometries, colours, keywords, statuses. Part of the public interface.
 *
 * <p>Uses only the JDK. A {@code parse} method rejects bad text with an {@link java.lang.IllegalArgumentException} that
 * says what is accepted.
 */
package org.polymagick.value;

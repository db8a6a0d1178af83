/**
 * Reads the {@code @Operator}, {@code @Attribute} and {@code @Format} declarations at build time, and writes the
 * catalogue and the typed Java methods, so that nothing is scanned or reflected on at start. Uses only the JDK.
 */
package org.polymagick.processor;

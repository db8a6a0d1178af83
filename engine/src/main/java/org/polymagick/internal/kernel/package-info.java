/**
 * Algorithms on pixels and images that several operators or codecs share, one subpackage for each kind. They may use
 * images and the pipeline, and know no operator or format.
 */
package org.polymagick.internal.kernel;

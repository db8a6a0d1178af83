/**
 * What is known about every operator, attribute and format, and how a script's values become their parameters. The
 * entries are generated from the declarations. May use operators, attributes, codecs and all below them.
 */
package org.polymagick.internal.catalog;

/** Formats that are made by calling an operator by name, which a codec may not do. */
package org.polymagick.internal.catalog.format;

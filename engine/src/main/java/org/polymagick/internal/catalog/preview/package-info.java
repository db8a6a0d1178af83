/** Preview, which calls other operators by name. May use the catalogue. */
package org.polymagick.internal.catalog.preview;

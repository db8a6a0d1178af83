/** Questions about the catalogue. */
package org.polymagick.internal.catalog.query;

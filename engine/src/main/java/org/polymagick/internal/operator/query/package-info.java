/** Questions that need no image. Those about the catalogue itself are declared beside it. */
package org.polymagick.internal.operator.query;

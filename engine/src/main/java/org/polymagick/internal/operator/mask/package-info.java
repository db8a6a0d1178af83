/** The masks that limit later operators. */
package org.polymagick.internal.operator.mask;

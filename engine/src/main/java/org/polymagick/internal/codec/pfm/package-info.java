/** Portable float maps. */
package org.polymagick.internal.codec.pfm;

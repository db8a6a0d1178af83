/** The textures of the PlayStation. */
package org.polymagick.internal.codec.tim;

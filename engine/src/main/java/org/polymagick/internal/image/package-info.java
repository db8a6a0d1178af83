/** An image: pixels, what they mean, and the attributes and metadata that travel with them. May use the pipeline. */
package org.polymagick.internal.image;

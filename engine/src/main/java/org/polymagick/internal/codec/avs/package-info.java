/** The X images of the Application Visualization System. */
package org.polymagick.internal.codec.avs;

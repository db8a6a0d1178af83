/**
 * Moves bytes to and from servers and commands, within the job's limits. It knows no images, its callers check the
 * policy's gates, and it loads only when such a name or a delegate is used. May use the job and all below it.
 */
package org.polymagick.internal.remote;

/**
 * Compiles and runs scripts for the launcher, the server, batches and the Maven plugin. It is internal, and may change in
 * any release.
 */
package org.polymagick.scripts;

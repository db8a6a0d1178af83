/**
 * The Studio's server: the page's files, the open pictures, and the routes that turn a list of steps into views, files
 * and scripts. It knows operators only through the catalogue, and keeps no steps: each request brings its own.
 */
package org.polymagick.web.internal.studio;

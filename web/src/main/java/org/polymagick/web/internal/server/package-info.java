/** The script server: a folder's scripts and files, on Jetty. */
package org.polymagick.web.internal.server;

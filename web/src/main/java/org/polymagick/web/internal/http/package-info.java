/** What the script server and the Studio share of Jetty. */
package org.polymagick.web.internal.http;

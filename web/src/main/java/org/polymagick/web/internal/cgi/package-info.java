/** CGI/1.1, as RFC 3875 has it. */
package org.polymagick.web.internal.cgi;

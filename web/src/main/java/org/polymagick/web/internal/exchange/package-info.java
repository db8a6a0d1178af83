/** One request to a script and its reply, alike under CGI and under the server. It opens no socket. */
package org.polymagick.web.internal.exchange;

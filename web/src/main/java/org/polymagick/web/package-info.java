/**
 * What a script sees under CGI or {@code polymagick serve}: {@code request} and {@code response}. In Groovy and JavaScript
 * a getter is a property, as in {@code request.method}.
 */
package org.polymagick.web;

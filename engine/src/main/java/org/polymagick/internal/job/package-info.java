/** What belongs to one running call: its warnings, its limits and the threads that work for it. May use the values. */
package org.polymagick.internal.job;

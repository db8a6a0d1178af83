/** ImageMagick's command-line tools, each a way of running the argv interpreter. They print, and never end the process. */
package org.polymagick.internal.tool;

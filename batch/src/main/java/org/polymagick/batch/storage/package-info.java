/** The little that a batch needs of a file system, so that this machine's and Hadoop's serve alike. */
package org.polymagick.batch.storage;

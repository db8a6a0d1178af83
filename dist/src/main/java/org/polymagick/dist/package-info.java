/** Makes the files of the archive that no source holds. It runs during the build, and is in no published jar. */
package org.polymagick.dist;

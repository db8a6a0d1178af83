/** Files that hold one block of an image's metadata, which {@code Profile} takes back. */
package org.polymagick.internal.codec.profile;

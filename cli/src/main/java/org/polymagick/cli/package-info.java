/** The launcher's subcommands. The command line is public; these classes are not. */
package org.polymagick.cli;

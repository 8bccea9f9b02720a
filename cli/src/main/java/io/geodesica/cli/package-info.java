/** The commands: each turns its options into an analysis, and one shared path runs it. */
@NullMarked
package io.geodesica.cli;

import org.jspecify.annotations.NullMarked;

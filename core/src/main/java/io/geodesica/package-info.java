/** What every layer shares with the program that runs it: the host, and the error for bad input. */
@NullMarked
package io.geodesica;

import org.jspecify.annotations.NullMarked;

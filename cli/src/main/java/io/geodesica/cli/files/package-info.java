/** Reads files as people and spreadsheets save them, and writes results safely. */
@NullMarked
package io.geodesica.cli.files;

import org.jspecify.annotations.NullMarked;

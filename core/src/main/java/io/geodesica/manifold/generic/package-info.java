/**
 * The geometry that follows from Exp and Log alone, by finite differences. Internal: not for other
 * programs.
 */
@NullMarked
package io.geodesica.manifold.generic;

import org.jspecify.annotations.NullMarked;

/** Geometries that are made of others: products and multiples. Internal: not for other programs. */
@NullMarked
package io.geodesica.manifold.product;

import org.jspecify.annotations.NullMarked;

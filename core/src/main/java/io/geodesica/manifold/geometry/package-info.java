/**
 * What every manifold offers to the statistics. Internal: not for other programs.
 *
 * <p>Four kinds of array occur, and none is changed once it has been passed or returned. A
 * <em>row</em> is a point or tangent vector as the user's columns hold it. A <em>point</em> is in
 * whatever form suits its geometry, and so is a <em>tangent</em>, which is a change of the point. A
 * <em>vector</em> is a tangent that has one component for each dimension, in the orthonormal basis
 * of a {@link io.geodesica.manifold.geometry.TangentSpace}, so that the metric is the plain dot
 * product.
 */
@NullMarked
package io.geodesica.manifold.geometry;

import org.jspecify.annotations.NullMarked;

/** What Landmark Alignment and its command do. Internal: not for other programs. */
@NullMarked
package io.geodesica.landmarks;

import org.jspecify.annotations.NullMarked;

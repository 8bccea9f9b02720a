/** What the analyses that fit or use a PGA model share. Internal: not for other programs. */
@NullMarked
package io.geodesica.analysis.pga;

import org.jspecify.annotations.NullMarked;

/** The wording of warnings and refusals. Internal: not for other programs. */
@NullMarked
package io.geodesica.analysis.messages;

import org.jspecify.annotations.NullMarked;

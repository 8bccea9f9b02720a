/**
 * A page's contents as plain data, their stored form, and the HTML around them. Internal: not for
 * other programs.
 */
@NullMarked
package io.geodesica.report.page;

import org.jspecify.annotations.NullMarked;

/** What every reader works with: the edges of one sweep, fixed-point measures, and the reading that it fills in. */
@NullMarked
package dev.scanhead.decoder.sweep;

import org.jspecify.annotations.NullMarked;

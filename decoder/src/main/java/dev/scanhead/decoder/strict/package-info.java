/** The strict pass, which reads a clean symbol from one sweep by its standard's rules. */
@NullMarked
package dev.scanhead.decoder.strict;

import org.jspecify.annotations.NullMarked;

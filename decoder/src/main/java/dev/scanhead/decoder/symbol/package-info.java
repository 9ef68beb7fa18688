/** What the decoder is asked to read, and what it hands back. */
@NullMarked
package dev.scanhead.decoder.symbol;

import org.jspecify.annotations.NullMarked;

/** Codabar: its table, reader and encoder. */
@NullMarked
package dev.scanhead.decoder.codabar;

import org.jspecify.annotations.NullMarked;

/** The two ways in: a decoder for edges, and an encoder for data. */
@NullMarked
package dev.scanhead.decoder;

import org.jspecify.annotations.NullMarked;

/** A look inside the decoder, for tools that explain why a scan failed. */
@NullMarked
package dev.scanhead.decoder.probe;

import org.jspecify.annotations.NullMarked;

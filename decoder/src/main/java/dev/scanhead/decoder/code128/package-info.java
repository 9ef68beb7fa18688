/** Code 128, ISO/IEC 15417. */
@NullMarked
package dev.scanhead.decoder.code128;

import org.jspecify.annotations.NullMarked;

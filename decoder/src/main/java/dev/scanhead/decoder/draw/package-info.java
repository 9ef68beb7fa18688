/** What the encoders have in common. */
@NullMarked
package dev.scanhead.decoder.draw;

import org.jspecify.annotations.NullMarked;

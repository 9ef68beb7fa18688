/** What the readers of Code 39, ITF and Codabar share: elements that are either wide or narrow. */
@NullMarked
package dev.scanhead.decoder.widenarrow;

import org.jspecify.annotations.NullMarked;

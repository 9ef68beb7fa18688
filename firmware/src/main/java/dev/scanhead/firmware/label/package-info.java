/** Labels as they are written on the command line, such as {@code ean13:400638133393}. */
@NullMarked
package dev.scanhead.firmware.label;

import org.jspecify.annotations.NullMarked;

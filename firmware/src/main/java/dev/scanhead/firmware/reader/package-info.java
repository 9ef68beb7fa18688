/** The scanner's behaviour, from symbols to messages: repeats, add-ons, ISBT pairs, FNC2 and FNC3. */
@NullMarked
package dev.scanhead.firmware.reader;

import org.jspecify.annotations.NullMarked;

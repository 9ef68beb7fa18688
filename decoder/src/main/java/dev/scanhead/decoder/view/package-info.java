/** The labels that are in view, and the one place from which the listener hears of them. */
@NullMarked
package dev.scanhead.decoder.view;

import org.jspecify.annotations.NullMarked;

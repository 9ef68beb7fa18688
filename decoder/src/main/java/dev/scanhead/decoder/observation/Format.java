package dev.scanhead.decoder.observation;

import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.symbol.Symbology;

/**
 * One arrangement of symbol characters, such as EAN-13's twelve digits, and the rules that the tracker needs in order
 * to judge it. A <em>slot</em> is a character's position, counted from 0 at the symbol's start.
 */
public interface Format {
    /** What {@link #length()} returns for a format whose symbols differ in length. */
    int VARIABLE = 0;

    /** How well a symbol's own check protects it from misread characters. */
    enum Protection {
        /** Any characters make a valid message. */
        NONE(1),
        /** One wrong character is caught, and two pass about one time in ten. */
        CHECK_DIGIT(0.1),
        /** One wrong character is caught, and two pass one time in forty or fewer. */
        CHECK_CHARACTER(0.02);

        /** The share of messages with two wrong characters that pass the check. */
        final double passRate;

        Protection(double passRate) {
            this.passRate = passRate;
        }
    }

    /** Names the format. Two formats with the same symbology are the same format. */
    Symbology symbology();

    /** The number of slots, or {@link #VARIABLE}. */
    default int length() {
        return VARIABLE;
    }

    /** Checks the reading's characters, and writes its data. False if they are no message. */
    boolean interpret(Reading reading);

    /** What protects this message. */
    Protection protection(Reading message);

    /** The share of messages with wrong characters, of those that it does not always catch, that pass the check. */
    default double passRate(Reading message) {
        return protection(message).passRate;
    }

    /** Whether the check catches every change of the character in this slot, if the others are right. */
    default boolean isChecked(Reading message, int slot) {
        return protection(message) != Protection.NONE;
    }

    /** Whether characters that are no message could still be what the label holds, as part of another format. */
    default boolean isPartOfOtherFormat(Reading characters) {
        return false;
    }

    /**
     * Whether a sweep that misses the ends of a longer symbol can show a flawless symbol of this format. The
     * tracker asks only if the message {@link #occursByChance}, or the format can lie in itself.
     *
     * @param offset the slot of the longer symbol on which this one's slot 0 would lie
     */
    default boolean canLieIn(Format longer, int offset) {
        return false;
    }

    /** Whether its symbols have finder patterns, which other bars seldom imitate as they do a few characters. */
    default boolean hasFinders() {
        return false;
    }

    /** Whether part of another symbol, or other print, often passes for this message. Both ends must then recur. */
    default boolean occursByChance(Reading message) {
        return false;
    }

    /** Whether a part from the start and a part from the end may be joined, or only sweeps that reach both ends count. */
    default boolean joinsParts() {
        return true;
    }

    /** The blank, in modules, that must part this message from further bars, if it is more than the readers ask. */
    default int clearance(Reading message) {
        return 0;
    }

    /**
     * The number of characters in a symbol with {@code first} in slot 0. A format of fixed length whose symbols use
     * only some of its slots overrides this and {@link #slotOf}.
     */
    default int usedSlots(int first) {
        return length();
    }

    /** The slot of a message's character at {@code index}, where its character 0 is {@code first}. */
    default int slotOf(int first, int index) {
        return index;
    }

    /** Looks beyond the observed symbol's end for an add-on, and notes it in the observation. */
    default void findAddOn(Sweep sweep, Observation observation) {}
}

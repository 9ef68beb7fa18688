package dev.scanhead.decoder.recovery.trace;

import static dev.scanhead.decoder.recovery.trace.Patterns.STRIDE;

/**
 * Goes from one end of a symbol inwards, and cuts it into cells. It cuts by counting elements where that gives the
 * right width, and otherwise at the like edge nearest to that width, which survives specks and lost edges. Where there
 * is no such edge it coasts over the cell.
 */
final class Walk {
    /** How far from the expected place a cut may fall, in modules. */
    private static final float REACH = 1.2f;

    /** A counted cut has this much more reach, and another cut must be better by as much. */
    private static final float TRUST_IN_COUNTING = 0.4f;

    /** A hand can change a cell's width by this share of the one before. */
    private static final float WAND_DRIFT = 0.7f;

    /** The widest element that is taken for a speck, in modules. */
    private static final float SPECK = 0.8f;

    /** A hidden cell adds two to the trouble, a speck one, and a sound cell takes one off. This much is borne. */
    private static final int PATIENCE = 4;

    /** Fewer characters than this are often chance. */
    private static final int LEAST_CHARACTERS = 4;

    private static final int NO_SPECK = STRIDE;

    private final Cursor cursor;
    private final Cells cells;
    private final boolean wand;
    private final int[] starts = new int[Cells.CAPACITY];
    private final int[] specks = new int[Cells.CAPACITY];
    private boolean atBar;
    private boolean crowded;

    /** The time that a module takes here. */
    private float unit;

    /** The same in the latest character, and in the next if its change goes on, as it does round the side of a can. */
    private float latestUnit;

    private float curvedUnit;

    private int coastedModules;
    private int coastedElements;
    private int firstCoast;
    private int trouble;
    private int characters;

    Walk(Cursor cursor, Cells cells, boolean wand) {
        this.cursor = cursor;
        this.cells = cells;
        this.wand = wand;
    }

    /** Begins so many elements past the outer edge at the cursor, with a module's time and the margin in modules. */
    void begin(int skipped, float unit, float margin) {
        this.unit = unit;
        latestUnit = unit;
        curvedUnit = unit;
        cursor.skip(skipped);
        atBar = skipped % 2 == 0;
        crowded = margin < Tracer.WIDE_MARGIN;
        cells.count = 0;
        coastedModules = 0;
        coastedElements = 0;
        firstCoast = Cells.CAPACITY;
        trouble = 0;
        characters = 0;
    }

    /** Whether so many elements ahead are each about one module. */
    boolean isAtGuard(int elements) {
        return cursor.isGuard(0, elements, unit) || cursor.isGuard(0, elements, curvedUnit);
    }

    /** The modules in so many elements ahead, after skipping some. */
    float modules(int skipped, int elements) {
        return cursor.time(skipped, elements) / unit;
    }

    /** Whether the latest cell showed all of its elements. */
    boolean isOnTrack() {
        return !cells.isHidden(cells.count - 1);
    }

    /** Cuts so many one-module elements. False if the walk is over. */
    boolean cutGuard(int elements) {
        return cut(elements, elements, true);
    }

    /** Cuts a character. False if the walk is over. */
    boolean cutCharacter(Patterns patterns) {
        return cut(patterns.elements(), patterns.modules(), false);
    }

    private boolean cut(int elements, int modules, boolean isGuard) {
        if (cells.count == Cells.CAPACITY || !cursor.has(2)) {
            return false;
        }
        int cell = cells.count++;
        cells.modules[cell] = modules;
        cells.isGuard[cell] = isGuard;
        cells.beginsWithBar[cell] = atBar;
        cells.elements[cell] = 0;
        cells.elementsLeft[cell] = 0;
        cells.spans[cell] = 0;
        starts[cell] = cursor.edgeAfter(0);
        atBar ^= elements % 2 == 1;
        int found = findCut(elements + coastedElements, modules + coastedModules, isGuard);
        if (found == 0) {
            firstCoast = Math.min(firstCoast, cell);
            coastedElements += elements;
            coastedModules += modules;
        } else {
            if (coastedModules == 0) {
                take(cell, found, elements);
            }
            cursor.skip(found);
            coastedElements = 0;
            coastedModules = 0;
        }
        trouble = cells.isHidden(cell) ? trouble + 2 : found > elements ? trouble + 1 : Math.max(0, trouble - 1);
        return trouble <= (crowded ? 0 : Math.min(PATIENCE, 2 * characters));
    }

    /** The number of elements that make so many modules, or 0. */
    private int findCut(int counted, int modules, boolean isGuard) {
        float miss = cursor.has(counted) ? miss(cursor.time(0, counted), modules) : Float.MAX_VALUE;
        if (miss < REACH / 2 || (wand && miss < WAND_DRIFT * modules)) {
            return counted;
        }
        // A guard shows by its own even stripes whether it was counted rightly, so it may be further off.
        float reach = REACH + TRUST_IN_COUNTING * (isGuard ? 2 : 1);
        int best = coastedModules == 0 && miss < reach ? counted : 0;
        if (crowded) {
            return best;
        }
        float least = best == 0 ? REACH : Math.min(REACH, miss - TRUST_IN_COUNTING);
        for (int elements = 2 - counted % 2; elements <= counted + 4 && cursor.has(elements); elements += 2) {
            float excess = modules(0, elements) - modules;
            if (Math.abs(excess) < least) {
                least = Math.abs(excess);
                best = elements;
            } else if (excess > 0) {
                break;
            }
        }
        return best;
    }

    private float miss(float time, int modules) {
        return Math.min(Math.abs(time / unit - modules), Math.abs(time / curvedUnit - modules));
    }

    private void take(int cell, int found, int elements) {
        float span = cursor.time(0, found);
        float pace = span / cells.modules[cell];
        boolean isGuard = cells.isGuard[cell];
        cells.spans[cell] = span;
        specks[cell] = found == elements + 2 ? findSpeck(found) : NO_SPECK;
        if (found == elements ? !isGuard || cursor.isGuard(0, found, pace) : specks[cell] != NO_SPECK) {
            cells.elements[cell] = elements;
            characters += isGuard ? 0 : 1;
        }
        if (!isGuard) {
            cells.elementsLeft[cell] = found == elements - 2 ? found : 0;
            curvedUnit = pace * pace / latestUnit;
            latestUnit = pace;
            unit = wand ? pace : (unit + 2 * pace) / 3;
        }
    }

    private int findSpeck(int elements) {
        int narrowest = 1;
        for (int i = 2; i < elements - 1; i++) {
            if (cursor.time(i, 1) < cursor.time(narrowest, 1)) {
                narrowest = i;
            }
        }
        return modules(narrowest, 1) <= SPECK ? narrowest : NO_SPECK;
    }

    /** The number of elements, whatever they are, before a wide margin that begins about so many modules on; or -1. */
    int elementsToMargin(int modules) {
        for (int skipped = atBar ? 1 : 0; !crowded && coastedModules == 0 && cursor.has(skipped + 1); skipped += 2) {
            if (modules(0, skipped) > modules + REACH) {
                break;
            }
            if (modules(0, skipped + 1) >= modules + Tracer.WIDE_MARGIN) {
                return skipped;
            }
        }
        return -1;
    }

    /** Whether a walk that did or did not reach the far end counts. From a crowded margin it must have. */
    boolean counts(boolean closed) {
        return characters >= LEAST_CHARACTERS && (closed || !crowded);
    }

    /** Ends the walk. If it counts, notes where the cells' edges lie, and leaves the cursor behind the last cell. */
    boolean finish(boolean closed) {
        int end = cursor.edgeAfter(0);
        // Only the far end can prove that a walk which coasted came back in step.
        while (!closed
                && cells.count > 1
                && (cells.count > firstCoast || !isOnTrack() || cells.isHidden(cells.count - 2))) {
            end = starts[--cells.count];
            characters -= cells.isCharacter(cells.count) ? 1 : 0;
        }
        if (!counts(closed)) {
            return false;
        }
        int flawed = 0;
        for (int cell = 0; cell < cells.count; cell++) {
            cursor.standAt(starts[cell], cursor.step());
            for (int i = 0; i <= cells.elements[cell] + cells.elementsLeft[cell]; i++) {
                cells.places[cell * STRIDE + i] = cursor.time(0, i == 0 || i < specks[cell] ? i : i + 2);
            }
            flawed += cells.isHidden(cell) || specks[cell] != NO_SPECK ? 1 : 0;
        }
        cells.flawed = (float) flawed / cells.count;
        cursor.standAt(end, cursor.step());
        return true;
    }
}

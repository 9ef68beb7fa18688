package dev.scanhead.decoder.recovery;

import static dev.scanhead.decoder.recovery.Cell.NO_SPECK;

/**
 * Goes from one end of a symbol inwards, and cuts it into cells. It cuts by counting elements where that gives the
 * right width, and otherwise at the like edge nearest to that width, which survives specks and lost edges. Where there
 * is no such edge it coasts over the cell.
 */
public final class CellCutter {
    /** How far from the expected place a cut may fall, in modules. */
    private static final float REACH = 1.2f;

    /** A counted cut has this much more reach, and another cut must be better by as much. */
    private static final float TRUST_IN_COUNTING = 0.2f;

    /** A hand can change a cell's width by this share of the one before. */
    private static final float WAND_DRIFT = 0.7f;

    /** The share of a change of pace that is expected to last. */
    private static final float FOLLOWING = 2f / 3;

    /** The widest element that is taken for a speck, in modules. */
    private static final float SPECK = 0.8f;

    /** A hidden cell adds two to the damage, a speck one, and a sound cell takes one off. This much is borne. */
    private static final int MOST_DAMAGE = 4;

    /** The same behind a crowded margin. */
    private static final int MOST_CROWDED_DAMAGE = 2;

    /** Counts the cells that it has begun. */
    int cuts;

    private final Cursor cursor;
    private final Cells cells;
    private final int leastCharacters;
    private final boolean wand;
    private final float[] restored = new float[2 * Patterns.MOST_EDGES];
    private boolean atBar;
    private boolean crowded;

    /** The time that a module takes here. */
    private float unit;

    /** The same in the latest character, and in the next if its change goes on, as it does round the side of a can. */
    private float latestUnit;

    private float curvedUnit;

    private float coastedModules;
    private int coastedElements;
    private int firstCoast;
    private int damage;
    private int characters;

    CellCutter(Cursor cursor, Cells cells, int leastCharacters, boolean wand) {
        this.leastCharacters = leastCharacters;
        this.cursor = cursor;
        this.cells = cells;
        this.wand = wand;
    }

    /**
     * Begins {@code skipped} elements past the outer edge at the cursor.
     *
     * @param unit the time that a module takes there
     * @param crowded whether the margin is so narrow that the fragment must be whole to count
     */
    public void begin(int skipped, float unit, boolean crowded) {
        this.unit = unit;
        latestUnit = unit;
        curvedUnit = unit;
        cursor.skip(skipped);
        atBar = skipped % 2 == 0;
        this.crowded = crowded;
        cells.count = 0;
        coastedModules = 0;
        coastedElements = 0;
        firstCoast = Cells.CAPACITY;
        damage = 0;
        characters = 0;
    }

    /** Whether the next {@code elements} are each about one module. */
    public boolean isAtGuard(int elements) {
        return cursor.isGuard(0, elements, unit) || cursor.isGuard(0, elements, curvedUnit);
    }

    /** The modules in a run of {@code elements}, {@code skipped} ahead. */
    public float modules(int skipped, int elements) {
        return cursor.time(skipped, elements) / unit;
    }

    /** Whether the latest cell showed all of its elements. */
    public boolean isInStep() {
        return !cells.get(cells.count - 1).isHidden();
    }

    /** Cuts a run of one-module elements. False if the fragment ends here. */
    public boolean cutGuard(int elements) {
        return cut(elements, elements, true, false);
    }

    /** Cuts a character. False if the fragment ends here. */
    public boolean cutCharacter(int elements, float modules) {
        return cut(elements, modules, false, false);
    }

    /** The same, with the gap in front of it, which {@code modules} includes. */
    public boolean cutCharacterAfterGap(int elements, float modules) {
        return cut(elements, modules, false, true);
    }

    private boolean cut(int ownElements, float modules, boolean isGuard, boolean hasGap) {
        int elements = hasGap ? ownElements + 1 : ownElements;
        if (cells.count == Cells.CAPACITY || !cursor.has(2)) {
            return false;
        }
        int index = cells.count;
        Cell cell = open(modules, isGuard, hasGap);
        atBar ^= elements % 2 == 1;
        int found = findCut(elements + coastedElements, modules + coastedModules, isGuard);
        if (found == 0) {
            firstCoast = Math.min(firstCoast, index);
            coastedElements += elements;
            coastedModules += modules;
        } else {
            if (coastedModules == 0) {
                take(cell, found, elements);
            } else if (found == elements + coastedElements - 2
                    && coastedModules == cells.get(index - 1).modules
                    && restore(cells.get(index - 1), cell, found, elements)) {
                firstCoast = firstCoast == index - 1 ? Cells.CAPACITY : firstCoast;
                damage--;
            }
            cursor.skip(found);
            coastedElements = 0;
            coastedModules = 0;
        }
        damage = cell.isHidden() ? damage + 2 : found > elements ? damage + 1 : Math.max(0, damage - 1);
        return damage <= (crowded ? MOST_CROWDED_DAMAGE : Math.min(MOST_DAMAGE, 2 * characters));
    }

    /** Begins a cell at the cursor. It counts as hidden until its edges are found. */
    private Cell open(float modules, boolean isGuard, boolean hasGap) {
        Cell cell = cells.get(cells.count++);
        cuts++;
        cell.modules = modules;
        cell.isGuard = isGuard;
        cell.hasGap = hasGap;
        cell.beginsWithBar = atBar != hasGap;
        cell.elements = 0;
        cell.elementsLeft = 0;
        cell.span = 0;
        cell.isRestored = false;
        cell.speck = NO_SPECK;
        cell.start = cursor.edgeAfter(0);
        return cell;
    }

    /** The number of elements that make {@code modules}, or 0. */
    private int findCut(int counted, float modules, boolean isGuard) {
        float time = cursor.has(counted) ? cursor.time(0, counted) : Float.POSITIVE_INFINITY;
        return Math.abs(time - modules * unit) < REACH / 2 * unit
                ? counted
                : findOtherCut(counted, time, modules, isGuard);
    }

    /** The same where counting, which takes this time, does not give just the width that the characters before had. */
    private int findOtherCut(int counted, float time, float modules, boolean isGuard) {
        float miss = Math.min(Math.abs(time / unit - modules), Math.abs(time / curvedUnit - modules));
        if (miss < REACH / 2 || (wand && miss < WAND_DRIFT * modules)) {
            return counted;
        }
        // A guard shows by its own even stripes whether it was counted rightly, so it may be further off.
        float reach = REACH + TRUST_IN_COUNTING * (isGuard ? 2 : 1);
        int best = coastedModules == 0 && miss < reach ? counted : 0;
        float least = best == 0 ? REACH : Math.min(REACH, miss - TRUST_IN_COUNTING);
        float speed = 1 / unit;
        for (int elements = 2 - counted % 2; elements <= counted + 4 && cursor.has(elements); elements += 2) {
            float excess = cursor.time(0, elements) * speed - modules;
            if (Math.abs(excess) < least) {
                least = Math.abs(excess);
                best = elements;
            } else if (excess > 0) {
                break;
            }
        }
        return best;
    }

    private void take(Cell cell, int found, int elements) {
        float span = cursor.time(0, found);
        float pace = span / cell.modules;
        boolean isGuard = cell.isGuard;
        cell.span = span;
        cell.speck = found == elements + 2 ? findSpeck(found) : NO_SPECK;
        if (found == elements ? !isGuard || cursor.isGuard(0, found, pace) : cell.hasSpeck()) {
            cell.elements = elements - cell.gaps();
            characters += isGuard ? 0 : 1;
        }
        if (!isGuard) {
            cell.elementsLeft = found == elements - 2 ? found - cell.gaps() : 0;
            curvedUnit = pace * pace / latestUnit;
            latestUnit = pace;
            unit = wand ? pace : unit + FOLLOWING * (pace - unit);
        } else if (cells.count == 1) {
            latestUnit = pace;
        }
    }

    /**
     * Two cells that together are two elements short may have lost a one-module element at their boundary. The element
     * that swallowed it then lies across the boundary, and shows on which side it was. Puts its edges back.
     */
    private boolean restore(Cell before, Cell cell, int found, int elements) {
        float span = cursor.time(0, found);
        float module = span / (before.modules + cell.modules);
        float boundary = before.modules * module;
        int merged = cursor.time(0, coastedElements - 1) > boundary ? coastedElements - 2 : coastedElements - 1;
        float lostFrom = merged == coastedElements - 1 ? boundary : boundary - module;
        if (lostFrom - cursor.time(0, merged) < module / 2 || cursor.time(0, merged + 1) - lostFrom < 3 * module / 2) {
            return false;
        }
        for (int edge = 0; edge <= found + 2; edge++) {
            restored[edge] = edge <= merged
                    ? cursor.time(0, edge)
                    : edge > merged + 2 ? cursor.time(0, edge - 2) : lostFrom + (edge - merged - 1) * module;
        }
        takeRestored(before, 0, coastedElements);
        takeRestored(cell, coastedElements, elements);
        return true;
    }

    /**
     * Cuts a character whose first or last bar has fused with a dark ground, and gives that bar its printed width.
     *
     * @param barModules the printed width of that bar
     */
    public void cutFusedCharacter(int elements, float modules, float barModules, boolean fusedFirst) {
        Cell cell = open(modules, false, false);
        int skipped = fusedFirst ? 1 : 0;
        float bar = barModules * cursor.time(skipped, elements - 1) / (modules - barModules);
        for (int i = 0; i < elements; i++) {
            restored[skipped + i] = cursor.time(skipped, i);
        }
        restored[fusedFirst ? 0 : elements] = fusedFirst ? -bar : restored[elements - 1] + bar;
        takeRestored(cell, 0, elements);
        cursor.skip(elements);
    }

    private void takeRestored(Cell cell, int firstEdge, int elements) {
        cell.isRestored = true;
        cell.elements = elements - cell.gaps();
        cell.span = restored[firstEdge + elements] - restored[firstEdge];
        characters += cell.isGuard ? 0 : 1;
        for (int i = 0; i <= cell.elements; i++) {
            cell.places[i] = restored[firstEdge + cell.gaps() + i] - restored[firstEdge];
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

    /** The number of elements, whatever they are, before a wide margin that begins about {@code modules} on; or -1. */
    public int elementsToMargin(int modules) {
        for (int skipped = atBar ? 1 : 0; !crowded && coastedModules == 0 && cursor.has(skipped + 1); skipped += 2) {
            if (modules(0, skipped) > modules + REACH) {
                break;
            }
            if (modules(0, skipped + 1) >= modules + FragmentReader.WIDE_MARGIN) {
                return skipped;
            }
        }
        return -1;
    }

    /** Whether a fragment that did or did not reach the far end counts. From a crowded margin it must have. */
    public boolean counts(boolean closed) {
        return characters >= leastCharacters && (closed || !crowded);
    }

    /** Ends the fragment. If it counts, notes where the cells' edges lie, and leaves the cursor behind the last cell. */
    public boolean finish(boolean closed) {
        int end = cursor.edgeAfter(0);
        // Only the far end can prove that a fragment which coasted came back in step.
        while (!closed
                && cells.count > 1
                && (cells.count > firstCoast
                        || !isInStep()
                        || cells.get(cells.count - 2).isHidden())) {
            Cell dropped = cells.get(--cells.count);
            end = dropped.start;
            characters -= dropped.isCharacter() ? 1 : 0;
        }
        if (!counts(closed)) {
            return false;
        }
        int flawed = 0;
        for (int i = 0; i < cells.count; i++) {
            Cell cell = cells.get(i);
            cursor.standAt(cell.start, cursor.step());
            if (!cell.isRestored) {
                cursor.copyEdges(cell.gaps(), cell.elements + cell.elementsLeft, cell.speck, cell.places);
            }
            flawed += cell.isHidden() || cell.hasSpeck() || cell.isRestored ? 1 : 0;
        }
        cells.flawed = (float) flawed / cells.count;
        cursor.standAt(end, cursor.step());
        return true;
    }

    /** The mean time of a module in the cells that were cut. */
    float meanModule() {
        float time = 0;
        float modules = 0;
        for (int i = 0; i < cells.count; i++) {
            Cell cell = cells.get(i);
            time += cell.span;
            modules += cell.span > 0 ? cell.modules : 0;
        }
        return time / modules;
    }
}

package dev.scanhead.hal.optics;

/** How far a line must turn back, at each place, before that counts as an edge and not as noise or texture. */
final class Hysteresis {
    static final int LEAST_PIXELS = 8;

    private static final int MOST_BLOCKS = 64;
    private static final int NEIGHBOURS = 4;
    private static final float SHARE_OF_NEARBY_CONTRAST = 0.12f;
    private static final float SHARE_OF_ALL_CONTRAST = 0.06f;

    /** The mean second difference of white noise is twice its deviation, so this is about eight deviations. */
    private static final float TIMES_ROUGHNESS = 4;

    private final float[] lows = new float[MOST_BLOCKS];
    private final float[] highs = new float[MOST_BLOCKS];
    private final float[] levels = new float[MOST_BLOCKS];
    private int blockShift;
    private int blocks;

    void measure(float[] grey, int length) {
        blockShift = Integer.numberOfTrailingZeros(LEAST_PIXELS);
        while (length >> blockShift > MOST_BLOCKS) {
            blockShift++;
        }
        blocks = length >> blockShift;
        float noise = Float.MAX_VALUE;
        for (int block = 0; block < blocks; block++) {
            int end = block == blocks - 1 ? length : (block + 1) << blockShift;
            noise = Math.min(noise, measureBlock(grey, block, end));
        }
        float floor = TIMES_ROUGHNESS * noise + SHARE_OF_ALL_CONTRAST * contrast(0, blocks);
        for (int block = 0; block < blocks; block++) {
            float nearby = contrast(Math.max(0, block - NEIGHBOURS), Math.min(blocks, block + NEIGHBOURS + 1));
            levels[block] = Math.max(floor, SHARE_OF_NEARBY_CONTRAST * nearby);
        }
    }

    float at(int pixel) {
        return levels[Math.min(pixel >> blockShift, blocks - 1)];
    }

    /** Notes a block's range, and returns its roughness. The smoothest block holds nothing but noise. */
    private float measureBlock(float[] grey, int block, int end) {
        int start = block << blockShift;
        float low = grey[start];
        float high = low;
        float roughness = 0;
        for (int i = start + 1; i < end; i++) {
            low = grey[i] < low ? grey[i] : low;
            high = grey[i] > high ? grey[i] : high;
            roughness += i > start + 1 ? Math.abs(grey[i] - 2 * grey[i - 1] + grey[i - 2]) : 0;
        }
        lows[block] = low;
        highs[block] = high;
        return roughness / (end - start - 2);
    }

    private float contrast(int fromBlock, int toBlock) {
        float low = lows[fromBlock];
        float high = highs[fromBlock];
        for (int block = fromBlock + 1; block < toBlock; block++) {
            low = Math.min(low, lows[block]);
            high = Math.max(high, highs[block]);
        }
        return high - low;
    }
}

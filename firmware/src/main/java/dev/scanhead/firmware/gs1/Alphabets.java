package dev.scanhead.firmware.gs1;

/** GS1's character sets. Where a check character rests on one, a character's index is its value. */
final class Alphabets {
    static final String DIGITS = "0123456789";
    private static final String UPPER = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final String LOWER = "abcdefghijklmnopqrstuvwxyz";

    static final String SET_82 = "!\"%&'()*+,-./" + DIGITS + ":;<=>?" + UPPER + "_" + LOWER;
    static final String SET_32 = "23456789ABCDEFGHJKLMNPQRSTUVWXYZ";
    private static final String SET_39 = "#-/" + DIGITS + UPPER;
    private static final String BASE_64_URL = UPPER + LOWER + DIGITS + "-_=";

    private Alphabets() {}

    /** The set that the dictionary names with this letter. */
    static String ofType(String letter) {
        return switch (letter) {
            case "N" -> DIGITS;
            case "Y" -> SET_39;
            case "Z" -> BASE_64_URL;
            default -> SET_82;
        };
    }
}

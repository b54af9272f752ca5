package lamplight.language.model;

/** Makes one number of many, such that different lists all but never give the same. */
public final class Hashes {
    private Hashes() {}

    public static long add(long hash, long value) {
        long mixed = (hash + 0x9E3779B97F4A7C15L) * 0xD1342543DE82EF95L + value;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    public static long of(String text) {
        long hash = 0;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash + text.charAt(i)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        return hash;
    }
}

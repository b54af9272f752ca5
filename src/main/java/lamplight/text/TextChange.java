package lamplight.text;

/** The one stretch in which two versions of a text differ. */
public record TextChange(int start, int oldEnd, int newEnd) {
    private static final int STRIDE = 512;

    public static TextChange between(String before, String after) {
        int shortest = Math.min(before.length(), after.length());
        int start = 0;
        for (int step = STRIDE; step > 0; step /= STRIDE) {
            while (start + step <= shortest && before.regionMatches(start, after, start, step)) {
                start += step;
            }
        }
        int oldEnd = before.length();
        int newEnd = after.length();
        for (int step = STRIDE; step > 0; step /= STRIDE) {
            while (Math.min(oldEnd, newEnd) - step >= start
                    && before.regionMatches(oldEnd - step, after, newEnd - step, step)) {
                oldEnd -= step;
                newEnd -= step;
            }
        }
        return new TextChange(start, oldEnd, newEnd);
    }

    public int growth() {
        return newEnd - oldEnd;
    }
}

package lamplight.agi.format;

import java.util.List;

/** Plays a tune as the PCjr's sound chip did, a sample at a time. */
public final class Synthesiser {
    public static final int SAMPLES_PER_SECOND = 44_100;

    private static final double CLOCK = 111_860;
    private static final int SILENT = 15;
    private static final int LOUDEST = 2800;
    private static final int WHITE_NOISE = 4;
    private static final int FOLLOWS_TONE = 3;
    private static final int TOP_BIT = 0x4000;

    private final Tune tune;
    private final int attenuation;
    private final int beats;
    private final int[] positions = new int[Tune.NOISE_VOICE + 1];
    private final double[] phases = new double[Tune.NOISE_VOICE + 1];
    private long sample;
    private int noise = TOP_BIT;

    public Synthesiser(Tune tune, int attenuation) {
        this.tune = tune;
        this.attenuation = attenuation;
        this.beats = tune.beats();
    }

    private long beat() {
        return sample * Tune.BEATS_PER_SECOND / SAMPLES_PER_SECOND;
    }

    public boolean hasMore() {
        return beat() < beats;
    }

    public short next() {
        double level = 0;
        int lastDivisor = 0;
        for (int voice = 0; voice <= Tune.NOISE_VOICE; voice++) {
            List<Tune.Note> notes = tune.voices().get(voice);
            while (positions[voice] < notes.size()
                    && notes.get(positions[voice]).end() <= beat()) {
                positions[voice]++;
            }
            if (positions[voice] < notes.size()) {
                Tune.Note note = notes.get(positions[voice]);
                int quietness = note.attenuation() + attenuation;
                int wave = voice == Tune.NOISE_VOICE ? noise(note.pitch(), lastDivisor) : tone(voice, note.pitch());
                level += quietness >= SILENT ? 0 : wave * LOUDEST * Math.pow(10, -quietness / 10.0);
                lastDivisor = note.pitch();
            }
        }
        sample++;
        return (short) level;
    }

    private int tone(int voice, int divisor) {
        if (divisor == 0) {
            return 0;
        }
        phases[voice] = (phases[voice] + CLOCK / divisor / SAMPLES_PER_SECOND) % 1;
        return phases[voice] < 0.5 ? 1 : -1;
    }

    private int noise(int bits, int toneDivisor) {
        int rate = bits & FOLLOWS_TONE;
        int divisor = rate == FOLLOWS_TONE ? Math.max(1, toneDivisor) : 16 << rate;
        for (phases[Tune.NOISE_VOICE] += CLOCK / divisor / SAMPLES_PER_SECOND;
                phases[Tune.NOISE_VOICE] >= 1;
                phases[Tune.NOISE_VOICE]--) {
            int fed = (bits & WHITE_NOISE) == 0 ? noise : noise ^ (noise >> 1);
            noise = (noise >> 1) | ((fed & 1) * TOP_BIT);
        }
        return (noise & 1) == 0 ? -1 : 1;
    }
}

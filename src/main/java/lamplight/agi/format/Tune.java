package lamplight.agi.format;

import java.util.ArrayList;
import java.util.List;
import lamplight.agi.model.Bytes;

/** A sound: three voices of tones, and one of noise. */
public record Tune(List<List<Note>> voices) {
    public static final int BEATS_PER_SECOND = 60;

    static final int NOISE_VOICE = 3;

    private static final int END = 0xFFFF;
    private static final int NOTE = 5;

    /**
     * A note, from one beat up to another.
     *
     * @param pitch a tone's divisor, or the bits that choose a noise
     */
    public record Note(int start, int end, int pitch, int attenuation) {}

    public static Tune read(Bytes resource) {
        List<List<Note>> voices = new ArrayList<>();
        for (int voice = 0; voice <= NOISE_VOICE; voice++) {
            List<Note> notes = new ArrayList<>();
            int beat = 0;
            for (int at = resource.u16(2 * voice);
                    at + NOTE <= resource.length() && resource.u16(at) != END;
                    at += NOTE) {
                int pitch = voice == NOISE_VOICE
                        ? resource.u8(at + 3) & 7
                        : ((resource.u8(at + 2) & 0x3F) << 4) | (resource.u8(at + 3) & 0xF);
                notes.add(new Note(beat, beat + resource.u16(at), pitch, resource.u8(at + 4) & 0xF));
                beat += resource.u16(at);
            }
            voices.add(notes);
        }
        return new Tune(voices);
    }

    public int beats() {
        return voices.stream().flatMap(List::stream).mapToInt(Note::end).max().orElse(0);
    }
}

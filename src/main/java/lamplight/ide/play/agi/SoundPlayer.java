package lamplight.ide.play.agi;

import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import lamplight.agi.format.Synthesiser;
import lamplight.agi.format.Tune;

/** Plays one tune at a time through Java Sound. Where there is no audio device, it is silent, and the game is none the wiser. */
final class SoundPlayer {
    private static final AudioFormat FORMAT =
            new AudioFormat(Synthesiser.SAMPLES_PER_SECOND, Short.SIZE, 1, true, true);
    private static final int CHUNK = 2048;

    private final AtomicInteger latest = new AtomicInteger();

    void play(Tune tune, int attenuation) {
        int turn = latest.incrementAndGet();
        Thread thread = new Thread(
                () -> stream(new Synthesiser(tune, attenuation), () -> latest.get() == turn), "lamplight-sound");
        thread.setDaemon(true);
        thread.start();
    }

    void silence() {
        latest.incrementAndGet();
    }

    private static void stream(Synthesiser synthesiser, BooleanSupplier wanted) {
        try (SourceDataLine line = AudioSystem.getSourceDataLine(FORMAT)) {
            line.open(FORMAT, 4 * CHUNK);
            line.start();
            ByteBuffer chunk = ByteBuffer.allocate(CHUNK);
            while (synthesiser.hasMore() && wanted.getAsBoolean()) {
                chunk.clear();
                while (chunk.hasRemaining()) {
                    chunk.putShort(synthesiser.next());
                }
                line.write(chunk.array(), 0, CHUNK);
            }
            if (wanted.getAsBoolean()) {
                line.drain();
            }
        } catch (LineUnavailableException | IllegalArgumentException noDevice) {
            // The game keeps the sound's time itself.
        }
    }
}

package lamplight.agi.engine;

import java.util.Optional;
import lamplight.agi.format.Tune;
import lamplight.agi.model.Flag;
import lamplight.agi.model.Var;

/** Keeps the time of the sound that is playing, whether or not anything can be heard. */
public final class SoundTimer {
    /** One playing of a tune. {@code serial} tells it from an earlier playing of the same. */
    public record Playing(int serial, Tune tune, int attenuation) {}

    private final State state;
    private Optional<Playing> playing = Optional.empty();
    private int played;
    private int flag;
    private long ticksLeft;

    SoundTimer(State state) {
        this.state = state;
    }

    void play(Tune tune, int endFlag) {
        stop();
        flag = endFlag;
        state.setFlag(flag, !state.is(Flag.SOUND_ON));
        if (state.is(Flag.SOUND_ON)) {
            playing = Optional.of(new Playing(played++, tune, state.get(Var.ATTENUATION)));
            ticksLeft = (long) tune.beats() * Machine.TICKS_PER_SECOND / Tune.BEATS_PER_SECOND;
        }
    }

    void tick() {
        if (--ticksLeft <= 0 || !state.is(Flag.SOUND_ON)) {
            stop();
        }
    }

    void stop() {
        if (playing.isPresent()) {
            state.setFlag(flag, true);
            playing = Optional.empty();
        }
    }

    Optional<Playing> playing() {
        return playing;
    }

    Optional<Tune> tune() {
        return playing.map(Playing::tune);
    }

    /** Starts the other's tune from its beginning, or falls silent with it. */
    void playSameAs(SoundTimer other) {
        other.tune().ifPresentOrElse(tune -> play(tune, other.flag), this::stop);
    }

    void copyFrom(SoundTimer other) {
        playing = other.playing;
        played = other.played;
        flag = other.flag;
        ticksLeft = other.ticksLeft;
    }
}

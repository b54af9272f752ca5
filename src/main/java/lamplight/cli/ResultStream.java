package lamplight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Optional;

/** Standard output. A plain {@link PrintStream} would say that a write has failed, but not why. */
public final class ResultStream extends PrintStream {
    private final FailureRecorder recorder;

    public ResultStream(OutputStream destination) {
        this(new FailureRecorder(destination));
    }

    private ResultStream(FailureRecorder recorder) {
        super(recorder, false, UTF_8);
        this.recorder = recorder;
    }

    /** Flushes, and tells why something that was printed has not arrived. */
    Optional<IOException> failure() {
        flush();
        return recorder.failure;
    }

    private static final class FailureRecorder extends FilterOutputStream {
        private Optional<IOException> failure = Optional.empty();

        FailureRecorder(OutputStream destination) {
            super(destination);
        }

        @Override
        public void write(int oneByte) {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int start, int length) {
            try {
                out.write(bytes, start, length);
            } catch (IOException e) {
                failure = Optional.of(e);
            }
        }

        @Override
        public void flush() {
            try {
                out.flush();
            } catch (IOException e) {
                failure = Optional.of(e);
            }
        }
    }
}

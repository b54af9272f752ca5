package lamplight.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lamplight.files.OutputGuard;
import lamplight.files.OutputNames;

/** The name that a command was given for its output. */
record OutputName(Path path, OutputGuard guard) {
    void requireEnding(List<String> extensions) throws Failure {
        refuseIf(OutputNames.objectionToFile(path, extensions));
    }

    void requireFolder() throws Failure {
        refuseIf(OutputNames.objectionToFolder(path));
    }

    /** That the output would have replaced the author's work is the more useful thing to hear. */
    void refuseIf(Optional<String> objection) throws Failure {
        if (objection.isEmpty()) {
            return;
        }
        try {
            guard.check(path);
        } catch (IOException e) {
            throw Failure.ofWriting(path, e);
        }
        throw new Failure(Failure.BAD_USAGE, objection.get());
    }
}

package lamplight.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import lamplight.files.OutputNames;
import lamplight.prose.ProofPage;
import lamplight.text.UnreadableException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "prose",
        description = "Write all of a game's prose as one web page for a proofreader, with a word count.")
final class ProseCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(paramLabel = "FILE", description = "The game.")
    private Path file = Path.of("");

    @Mixin
    private OutputOption outputOption = new OutputOption();

    ProseCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws UnreadableException, Failure {
        Path output = outputOption.file();
        LoadedGame loaded = context.load(file);
        if (output != null) {
            new OutputName(output, context.guardFor(loaded)).requireEnding(List.of(ProofPage.EXTENSION, "htm"));
        }
        ProofPage page = new ProofPage(context.analysis(loaded, file + " is too damaged for its prose to be read."));
        context.deliver(page.bytes(), output, loaded);
        if (output != null && !OutputNames.isDevice(output)) {
            context.terminal().out().println(page.length());
        }
        return 0;
    }
}

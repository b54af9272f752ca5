package lamplight.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import lamplight.Main;
import lamplight.files.DiskLoader;
import lamplight.files.GameFile;
import lamplight.language.Analyser;
import lamplight.language.Analysis;
import lamplight.project.analysis.AnalysisScheduler;
import lamplight.project.analysis.MainFile;
import lamplight.project.analysis.TextSnapshot;
import lamplight.scottkit.ScottKit;
import lamplight.tasks.Worker;
import lamplight.testing.ManualLoop;
import lamplight.text.Origin;
import lamplight.text.UnreadableException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysisSchedulerTest {
    private static final Origin MAIN = new Origin("game");

    private final ManualLoop loop = new ManualLoop();
    private final Worker worker = new Worker("analysis", loop);
    private final List<String> published = new ArrayList<>();
    private String text = "room one \"one\"";

    private AnalysisScheduler newScheduler() {
        MainFile main = new MainFile(new ScottKit(), MAIN, Optional.empty(), Optional.empty(), UUID.randomUUID());
        AnalysisScheduler scheduler = new AnalysisScheduler(
                () -> main, () -> new TextSnapshot(Map.of(MAIN, text), Set.of(MAIN)), worker, loop);
        scheduler.analysis().watch(latest -> latest.ifPresent(analysis -> published.add(analysis.wholeSource())));
        return scheduler;
    }

    @AfterEach
    void stopWorker() {
        worker.close();
    }

    @Test
    void anAnalysisThatAnEditOvertakesIsNeverSeen() throws InterruptedException {
        AnalysisScheduler scheduler = newScheduler();
        List<String> served = new ArrayList<>();
        scheduler.invalidate();
        scheduler.whenCurrent(analysis -> served.add(analysis.wholeSource()));

        text = "room two \"two\"";
        scheduler.invalidate();
        loop.runUntil(() -> !served.isEmpty());

        assertThat(served).containsExactly(text);
        assertThat(published).containsExactly(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"last-keeper.sck", "moon-is-late.gru", "lamplighter/logic0.txt"})
    void anAnalyserStopsWhereverItIsCancelledAndCanBeUsedAgain(String sample) throws UnreadableException {
        GameFile file = GameFile.read(Path.of("samples", sample), Main.languages());
        Analysis whole = file.language().newAnalyser().analyse(file.source(), new DiskLoader(file));

        for (int checks = 0; checks < 3; checks++) {
            Analyser analyser = file.language().newAnalyser();
            AtomicInteger left = new AtomicInteger(checks);
            assertThatThrownBy(() ->
                            analyser.analyse(file.source(), new DiskLoader(file), () -> left.getAndDecrement() == 0))
                    .isInstanceOf(CancellationException.class);
            assertThat(analyser.analyse(file.source(), new DiskLoader(file)).outline())
                    .isEqualTo(whole.outline());
        }
    }
}

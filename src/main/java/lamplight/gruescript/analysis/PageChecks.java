package lamplight.gruescript.analysis;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.gruescript.engine.Header;
import lamplight.gruescript.script.PageScript;
import lamplight.gruescript.script.ScriptNames;
import lamplight.gruescript.syntax.Block;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.Word;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.language.Publication;
import lamplight.language.SourceLoader;
import lamplight.language.page.PageFileFinder;
import lamplight.language.page.PageSettings;
import lamplight.language.page.SettingValues;
import lamplight.language.parsing.ParsedFile;
import lamplight.language.parsing.SettingComment;
import lamplight.language.script.Code;
import lamplight.text.Anchor;
import lamplight.text.Html;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.Wording;

/** Finds what goes into a game's page, and the pictures and functions that the page would lack. */
final class PageChecks {
    private final Diagnostics warnings = new Diagnostics();
    private final SettingValues settings = new SettingValues(warnings);
    private final PageFileFinder files;
    private final PageScript script;

    PageChecks(Source source, SourceLoader loader) {
        files = new PageFileFinder(List.of(source), loader, warnings);
        script = new PageScript(files.script().map(Source::text).orElse(""));
    }

    PageScript script() {
        return script;
    }

    Publication run(List<ParsedFile.Placed<BlockSummary>> all, Index index) {
        Optional<Header> header = index.header;
        List<ParsedFile.Placed<BlockSummary>> blocks =
                all.stream().filter(placed -> placed.block().addsToPage()).toList();
        Set<String> defined = new LinkedHashSet<>(script.names());
        blocks.forEach(placed -> placed.block().scripts().forEach(line -> defined.addAll(line.defined())));
        List<Code> codes = codeIn(blocks, files.script());
        Stream<Code> handlers = codes.isEmpty() ? Stream.empty() : all.stream().flatMap(PageChecks::handlersIn);
        ValueFlow flow =
                new ValueFlow(index, Stream.concat(codes.stream(), handlers).toList());
        for (ParsedFile.Placed<BlockSummary> placed : blocks) {
            Anchor anchor = placed.anchor();
            Block block = placed.block().block();
            block.settings().forEach(comment -> addSetting(comment, block, anchor));
            placed.block().pictures().forEach(name -> addPicture(name, block, anchor, flow));
            for (BlockSummary.ScriptLine line : placed.block().scripts()) {
                Span code = anchor.span(line.range());
                line.uses().forEach(use -> checkIsDefined(use, code, defined));
            }
        }
        Publication.Details details = settings.details(
                Html.toPlainText(header.map(Header::title).orElse("")),
                Html.toPlainText(header.map(Header::author).orElse("")),
                header.flatMap(Header::declaredId));
        return files.finish(details, settings, flow.scripts);
    }

    /** The game's {@code js} lines, and then its script. */
    static List<Code> codeIn(List<ParsedFile.Placed<BlockSummary>> blocks, Optional<Source> script) {
        Stream<Code> lines = blocks.stream()
                .flatMap(placed -> placed.block().scripts().stream().map(line -> line.in(placed.anchor())));
        return Stream.concat(lines, script.map(Code::of).stream()).toList();
    }

    private static Stream<Code> handlersIn(ParsedFile.Placed<BlockSummary> placed) {
        return placed.block().block().texts().stream()
                .flatMap(text -> Code.handlersIn(
                        text.value().text(), () -> placed.anchor().span(text.range())));
    }

    private void addPicture(Word address, Block block, Anchor anchor, ValueFlow flow) {
        Span place = anchor.span(address.range());
        if (address.text().contains("{")) {
            files.addComputed(address.text(), place, path -> flow.of(path, block, address.range()));
        } else {
            files.addPicture(address.text(), place);
        }
    }

    private void addSetting(SettingComment comment, Block block, Anchor anchor) {
        if (!comment.setting().equals(PageSettings.FORMERLY)) {
            Optional<String> room =
                    block.head().filter(head -> head.kind() == BlockKind.ROOM).map(Block.Head::name);
            settings.add(comment, anchor, room);
        } else if (block.is(BlockKind.GAME)) {
            settings.keep(anchor.span(comment.valueRange()));
        } else {
            warnings.add(Diagnostic.warning(
                    anchor.span(comment.whole()), "This belongs in the game block, and does nothing here."));
        }
    }

    private void checkIsDefined(ScriptNames.Use use, Span code, Set<String> defined) {
        if (!use.isCalled() || use.isBrowsers() || defined.contains(use.name()) || use.isBuiltIn()) {
            return;
        }
        int offset = code.text().indexOf(use.name());
        int start = code.start() + offset;
        Span name =
                offset < 0 ? code : code.source().span(start, start + use.name().length());
        String message = "Nothing defines the function " + Wording.quote(use.name()) + ". A game's own go in "
                + files.scriptName() + ", beside it.";
        warnings.add(warnings.suggest(Diagnostic.warning(name, message), ScriptNames.withBuiltIn(defined)));
    }
}

package org.tempoblock.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.LogManager;
import org.tempoblock.analysis.ProgramVersion;
import org.tempoblock.input.options.ReadQuestion;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** Parses a command line and runs it. */
@Command(
        name = "tempoblock",
        description = "Finds groups of people and clusters of time in a list of timestamped contacts.",
        customSynopsis = {
            "tempoblock [FILE...]       open the window, with contacts or a project",
            "       tempoblock COMMAND ...     work without the window"
        },
        footer = "%nSee tempoblock COMMAND --help. Exit status: 0 done, 1 bad data or a failed write, 2 bad usage.")
public final class Cli implements Runnable {
    static final List<String> COMMANDS = List.of("inspect", "describe", "fit", "export", "compare", "simulate");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Cli() {}

    /** Whether the arguments are for the window. This spares its start the time that parsing takes. */
    public static boolean namesOnlyFiles(List<String> arguments) {
        return arguments.isEmpty()
                || (!COMMANDS.contains(arguments.get(0))
                        && arguments.stream().allMatch(name -> new File(name).exists()));
    }

    /** Returns the exit status. */
    public static int run(List<String> arguments, Terminal terminal) {
        // Libraries log what they recover from, such as a system font that they cannot use.
        LogManager.getLogManager().reset();
        String first = arguments.isEmpty() ? "" : arguments.get(0);
        // Setting up a command's options takes time, so a named command is set up alone.
        boolean onlyVersion =
                arguments.size() == 1 && List.of("-V", "--version").contains(first);
        CommandLine line =
                commandLine(terminal, COMMANDS.contains(first) ? List.of(first) : onlyVersion ? List.of() : COMMANDS);
        try {
            ParseResult parsed = line.parseArgs(arguments.toArray(String[]::new));
            return new CommandLine.RunLast().execute(parsed);
        } catch (RuntimeException | Error e) {
            FailureMessages.Failure failure =
                    FailureMessages.of(e, line.getSubcommands().getOrDefault(first, line));
            terminal.error(failure.message());
            if ((e instanceof CommandLine.ExecutionException ? e.getCause() : e) instanceof ReadQuestion question) {
                question.answerLines().forEach(terminal::note);
            }
            return failure.status();
        } finally {
            terminal.progress().clear();
            terminal.out().flush();
        }
    }

    @Override
    public void run() {
        throw new UsageException("Name a command: " + String.join(", ", COMMANDS) + ".");
    }

    static CommandLine commandLine(Terminal terminal) {
        return commandLine(terminal, COMMANDS);
    }

    private static CommandLine commandLine(Terminal terminal, List<String> commands) {
        CommandLine line = new CommandLine(new Cli());
        commands.forEach(name -> line.addSubcommand(command(name, terminal)));
        line.getCommandSpec().version("Tempoblock " + ProgramVersion.CURRENT);
        line.getSubcommands()
                .values()
                .forEach(command -> command.getHelpSectionMap()
                        .put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, Cli::optionsUnderHeadings));
        OptionConverters.register(line);
        // Ids and file names may start with @, which picocli would take for a file of arguments.
        return line.setExpandAtFiles(false)
                // A copied command can be varied by adding to its end.
                .setOverwrittenOptionsAllowed(true)
                .setPosixClusteredShortOptionsAllowed(false)
                .setUsageHelpLongOptionsMaxWidth(26)
                .setUsageHelpWidth(100)
                .setOut(terminal.out())
                .setErr(terminal.err());
    }

    private static CommandLine command(String name, Terminal terminal) {
        return switch (name) {
            case "inspect" -> ReadingOptions.addTo(new CommandLine(new InspectCommand(terminal)));
            case "describe" -> DescribeCommand.withOptions(terminal);
            case "fit" -> FitCommand.withOptions(terminal);
            case "export" -> PeriodsOption.addTo(new CommandLine(new ExportCommand(terminal)));
            case "compare" -> new CommandLine(new CompareCommand(terminal));
            case "simulate" -> ReadingOptions.addTo(new CommandLine(new SimulateCommand(terminal)));
            default -> throw new IllegalArgumentException(name);
        };
    }

    /**
     * Lists options under headings, taking each mixin with a capitalised name as a heading. Picocli's own groups cannot
     * serve, because they forget their options when one is repeated.
     */
    private static String optionsUnderHeadings(Help help) {
        List<OptionSpec> rest = new ArrayList<>(help.commandSpec().options());
        StringBuilder headed = new StringBuilder();
        help.commandSpec().mixins().forEach((name, mixin) -> {
            if (Character.isUpperCase(name.charAt(0))) {
                rest.removeAll(mixin.options());
                headed.append(help.createHeading("%n%s%n", name))
                        .append(help.optionListExcludingGroups(mixin.options()));
            }
        });
        return help.optionListExcludingGroups(rest) + headed;
    }
}

package dev.ifaceaudit.cli;

import dev.ifaceaudit.cli.terminal.Terminal;
import dev.ifaceaudit.reports.wording.Counts;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.scan.Workspace;

/** Opens a workspace, and keeps the terminal informed. */
final class Workspaces {
    private Workspaces() {}

    static Workspace open(ScanRequest request, Terminal terminal) {
        terminal.progress().show("reading classes");
        Workspace workspace = Workspace.open(request, terminal::notice);
        terminal.progress()
                .show("checking " + Counts.of(workspace.program().definitions().size(), "class"));
        return workspace;
    }
}

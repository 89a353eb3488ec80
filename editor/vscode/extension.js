// Starts `sorc lsp` for the Sorcerer's languages, and `sorc dap` for debugging them.
const fs = require("node:fs");
const path = require("node:path");
const vscode = require("vscode");

const languages = ["sorcasm", "sorcbasic", "sorctest"];

/** @type {import("vscode-languageclient/node").LanguageClient | undefined} */
let client;

/** @returns {string} */
function sorcPath() {
    return vscode.workspace.getConfiguration("sorc").get("path") || "sorc";
}

/**
 * Only the packed extension has the library. A plain copy of this folder still colours and debugs.
 * @returns {typeof import("vscode-languageclient/node") | undefined}
 */
function clientLibrary() {
    try {
        return require("vscode-languageclient/node");
    } catch {
        vscode.window.showWarningMessage("For errors as you type, install sorc's 'make vsix'.");
        return undefined;
    }
}

/** @returns {Promise<void>} */
async function stopLanguageServer() {
    const old = client;
    client = undefined;
    if (old?.isRunning()) {
        await old.dispose();
    }
}

/**
 * @param {vscode.FileSystemWatcher} watcher
 * @returns {Promise<void>}
 */
async function startLanguageServer(watcher) {
    await stopLanguageServer();
    const library = vscode.workspace.isTrusted ? clientLibrary() : undefined;
    if (!library) {
        return;
    }
    client = new library.LanguageClient(
        "sorc",
        { command: sorcPath(), args: ["lsp"] },
        {
            documentSelector: languages.map((language) => ({ scheme: "file", language })),
            synchronize: { fileEvents: watcher },
        },
    );
    try {
        await client.start();
    } catch {
        vscode.window.showErrorMessage(
            `Cannot start '${sorcPath()} lsp'. Install sorc, or give its path in the setting sorc.path.`,
        );
    }
}

/**
 * The words of PROGRAM in a starter's Makefile. There are none if only make could work them out.
 * @param {string} folder
 * @returns {string[]}
 */
function makefileProgram(folder) {
    const makefile = path.join(folder, "Makefile");
    const text = fs.existsSync(makefile) ? fs.readFileSync(makefile, "utf8") : "";
    const plainWords = /^PROGRAM[ \t]*[:?]?=[ \t]*([^-\s$#\\"'][^$#\\"'\r\n]*)(?:#.*)?$/m;
    const words = plainWords.exec(text)?.[1];
    return words?.trim().split(/\s+/) ?? [];
}

/**
 * With no launch.json, F5 debugs the Makefile's program, or else the file that is being edited.
 * @param {vscode.WorkspaceFolder | undefined} folder
 * @param {vscode.DebugConfiguration} given
 * @returns {vscode.DebugConfiguration}
 */
function resolveDebugConfiguration(folder, given) {
    const cwd = folder ? "${workspaceFolder}" : "${fileDirname}";
    if (given.request) {
        return { cwd, ...given };
    }
    const [program = "${file}", ...options] = folder ? makefileProgram(folder.uri.fsPath) : [];
    const args = [...options, "--window"];
    return { ...given, type: "sorc", request: "launch", name: "Debug", cwd, program, args };
}

/**
 * @param {vscode.ExtensionContext} context
 * @returns {void}
 */
function activate(context) {
    const watcher = vscode.workspace.createFileSystemWatcher(
        "**/{Makefile,*.asm,*.inc,*.z80,*.bas,*.test,*.png}",
    );
    context.subscriptions.push(
        watcher,
        vscode.debug.registerDebugConfigurationProvider("sorc", { resolveDebugConfiguration }),
        vscode.debug.registerDebugAdapterDescriptorFactory("sorc", {
            createDebugAdapterDescriptor: () =>
                new vscode.DebugAdapterExecutable(sorcPath(), ["dap"]),
        }),
        vscode.workspace.onDidGrantWorkspaceTrust(() => startLanguageServer(watcher)),
        vscode.workspace.onDidChangeConfiguration((change) =>
            change.affectsConfiguration("sorc.path") ? startLanguageServer(watcher) : undefined,
        ),
    );
    startLanguageServer(watcher);
}

module.exports = { activate, deactivate: stopLanguageServer };

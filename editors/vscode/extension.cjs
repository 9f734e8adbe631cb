// Runs coercelint's language server for VS Code. The server does all the work.
'use strict';

const vscode = require('vscode');
const { DidChangeConfigurationNotification, LanguageClient } = require('vscode-languageclient/node');
const { findBinary } = require('./binary.cjs');

const languages = ['javascript', 'javascriptreact', 'typescript', 'typescriptreact', 'html', 'vue', 'svelte', 'astro'];
const documentSelector = [
  ...languages.flatMap((language) => ['file', 'untitled'].map((scheme) => ({ language, scheme }))),
  // Without their own extensions, VS Code takes these for plain text.
  { scheme: 'file', pattern: '**/*.{vue,svelte,astro}' },
];

/** @type {LanguageClient | undefined} */
let client;

const settings = () => vscode.workspace.getConfiguration('coercelint');
const serverOptions = () => ({ strict: settings().get('strict') });

/**
 * @param {vscode.ExtensionContext} context
 * @param {vscode.LogOutputChannel} outputChannel
 */
async function start({ extensionPath }, outputChannel) {
  const command = findBinary({
    setting: settings().get('path', ''),
    trustedFolders: vscode.workspace.isTrusted ? (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath) : [],
    extensionPath,
  });
  outputChannel.info(`Running ${command}`);
  // Windows looks for a bare name in the working folder first, so that must not be the workspace.
  const server = { command, args: ['lsp'], options: { cwd: extensionPath } };
  client = new LanguageClient('coercelint', 'coercelint', server, { documentSelector, outputChannel, initializationOptions: serverOptions });
  try {
    await client.start();
  } catch (error) {
    void vscode.window.showErrorMessage(`coercelint cannot run ${command}: ${error}. Check the setting coercelint.path.`);
  }
}

async function deactivate() {
  const stopping = client;
  client = undefined;
  // A server that does not answer is killed all the same.
  if (stopping?.isRunning()) await stopping.dispose().catch(() => {});
}

/** @param {vscode.ExtensionContext} context */
function activate(context) {
  const outputChannel = vscode.window.createOutputChannel('coercelint', { log: true });
  let settled = Promise.resolve();
  const restart = () => (settled = settled.then(deactivate).then(() => start(context, outputChannel)));
  const reconfigure = () => {
    if (client?.isRunning()) void client.sendNotification(DidChangeConfigurationNotification.type, { settings: { coercelint: serverOptions() } });
  };
  context.subscriptions.push(
    outputChannel,
    vscode.commands.registerCommand('coercelint.restart', restart),
    vscode.workspace.onDidGrantWorkspaceTrust(restart),
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration('coercelint.path')) void restart();
      else if (event.affectsConfiguration('coercelint.strict')) void settled.then(reconfigure);
    }),
  );
  return restart();
}

module.exports = { activate, deactivate };

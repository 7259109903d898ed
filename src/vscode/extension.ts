// Starts the server that is packed beside it, on the Node that VS Code brings.
import { commands, type ExtensionContext, Uri, workspace } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { OPEN_COMMAND, type OpenArguments } from '../lsp/open-command.js';

const settings = () => workspace.getConfiguration('testlink');

export async function activate(context: ExtensionContext): Promise<void> {
  const client: LanguageClient = new LanguageClient(
    'testlink',
    { module: context.asAbsolutePath('server/index.js'), transport: TransportKind.stdio },
    {
      documentSelector: [{ scheme: 'file', language: 'php' }],
      initializationOptions: settings,
      middleware: {
        // The protocol can only offer a list as the buttons of a message. VS Code has a view for it.
        executeCommand: (command, args, next): unknown => {
          if (command !== OPEN_COMMAND) return next(command, args);
          const [uri, position, targets] = args as OpenArguments;
          const convert = client.protocol2CodeConverter;
          const locations = targets.map((target) => convert.asLocation(target));
          return commands.executeCommand(
            'editor.action.goToLocations',
            Uri.parse(uri),
            convert.asPosition(position),
            locations,
            'peek',
          );
        },
      },
    },
  );
  const onSettings = workspace.onDidChangeConfiguration((event) => {
    if (event.affectsConfiguration('testlink'))
      void client.sendNotification('workspace/didChangeConfiguration', {
        settings: { testlink: settings() },
      });
  });
  context.subscriptions.push(client, onSettings);
  await client.start();
}

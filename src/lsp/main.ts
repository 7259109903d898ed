// The entry of the server's own bundle. `testlink lsp` and the VS Code extension both start it.
import { createConnection } from 'vscode-languageserver/node';
import { serve } from './server.js';

serve(createConnection(process.stdin, process.stdout));

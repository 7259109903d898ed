// What a click on a lens does. An editor with a better list of places, such as VS Code, takes the command over.
import type { Location, Position } from 'vscode-languageserver';

export const OPEN_COMMAND = 'testlink.open';

export interface Target extends Location {
  label: string;
}

/** Where the lens is, and where it leads. */
export type OpenArguments = [uri: string, position: Position, targets: Target[]];

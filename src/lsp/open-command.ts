// What a click on a lens does. An editor with a better list of places, such as VS Code, takes the command over.
import type { Connection, Location, Position } from 'vscode-languageserver';

export const OPEN_COMMAND = 'testlink.open';

export interface Target extends Location {
  label: string;
}

/** Where the lens is, and where it leads. */
export type OpenArguments = [uri: string, position: Position, targets: Target[]];

export async function openTarget({ window }: Connection, [, , targets]: OpenArguments): Promise<void> {
  // Numbered, as two packages may each have a test of one name.
  const choices = targets.map(({ label }, index) => ({ title: `${index + 1}. ${label}` }));
  const chosen =
    choices.length > 1 ? await window.showInformationMessage('Open which?', ...choices) : choices[0];
  const target = targets[choices.findIndex(({ title }) => title === chosen?.title)];
  if (target) await window.showDocument({ uri: target.uri, selection: target.range, takeFocus: true });
}

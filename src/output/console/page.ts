import colors from 'picocolors';
import { printable, withoutWorkflowCommands } from '../printable.js';

export interface ConsoleOptions {
  color: boolean;
  verbose: boolean;
}

const MARKS = {
  '✓': 'green',
  '✗': 'red',
  '⚠': 'yellow',
  ℹ: 'cyan',
  '+': 'green',
  '-': 'red',
  '−': 'red',
  '~': 'yellow',
} as const;
export type Mark = keyof typeof MARKS;

export type Color = 'green' | 'cyan' | 'blue' | 'red';

export const branch = (index: number, { length }: unknown[]): string =>
  index === length - 1 ? '└── ' : '├── ';

const LINES_A_WRITE = 1000;

/** Console text in the making. All text passes through `printable`, whoever wrote it. */
export class ConsolePage {
  private readonly lines = [''];
  private readonly paint: ReturnType<typeof colors.createColors>;

  constructor(
    readonly options: ConsoleOptions,
    private readonly write: (text: string) => void,
  ) {
    this.paint = colors.createColors(options.color);
  }

  heading(title: string): void {
    this.gap();
    this.lines.push(`  ${this.paint.bold(title)}`, `  ${this.paint.dim('─'.repeat(title.length))}`, '');
  }

  /** `aside` is dimmed. */
  line(depth: number, text: string, aside?: string): void {
    this.led(depth, '', text, aside);
  }

  marked(depth: number, mark: Mark, text: string, aside?: string): void {
    this.led(depth, `${this.paint[MARKS[mark]](mark)} `, text, aside);
  }

  painted(color: Color, text: string): string {
    return this.paint[color](text);
  }

  gap(): void {
    if (this.lines.at(-1) !== '') this.lines.push('');
  }

  end(): void {
    this.gap();
    this.flush();
  }

  private flush(): void {
    this.write(`${this.lines.splice(0).join('\n')}\n`);
  }

  /** `lead` is our own text, and may be painted. */
  led(depth: number, lead: string, text: string, aside?: string): void {
    if (this.lines.length >= LINES_A_WRITE) this.flush();
    const tail = aside ? (text && '  ') + this.paint.dim(printable(aside)) : '';
    this.lines.push(withoutWorkflowCommands('  '.repeat(depth) + lead + printable(text) + tail));
  }
}

const REDRAW_MS = 200;
const CLEAR_LINE = '\r\x1b[K';

/** One line on standard error, redrawn in place. It shows only on a terminal. */
export class Progress {
  private readonly startedAt = performance.now();
  private readonly timer: NodeJS.Timeout | undefined;
  private standing = 'searching';

  constructor(prefix: string, timeLimitMs: number | undefined, isQuiet = false) {
    if (isQuiet || !process.stderr.isTTY || process.env.TERM === 'dumb') return;
    const limit = timeLimitMs ? ` of ${timeLimitMs / 1000}` : '';
    this.timer = setInterval(() => {
      const clock = `${((performance.now() - this.startedAt) / 1000).toFixed(1)}${limit} s`;
      const line = `${prefix}${clock}: ${this.standing}`;
      process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    }, REDRAW_MS);
  }

  /** Undefined where nothing is shown, so that the search is spared its reports. */
  get listener(): ((standing: string) => void) | undefined {
    if (!this.timer) return undefined;
    return (standing) => {
      this.standing = standing;
    };
  }

  end(): void {
    if (this.timer) process.stderr.write(CLEAR_LINE);
    clearInterval(this.timer);
  }
}

/** A line for the user, which takes the place of the progress line if one is showing. */
export function tell(line: string): void {
  console.error(process.stderr.isTTY && process.env.TERM !== 'dumb' ? CLEAR_LINE + line : line);
}

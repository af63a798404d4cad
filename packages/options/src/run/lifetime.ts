/** The signals that `main` catches. */
export type CaughtSignal = 'SIGHUP' | 'SIGINT' | 'SIGTERM';

/** Why standard output takes no more: its reader has gone, or a write has failed, as on a full disk. */
type OutputLoss = 'SIGPIPE' | 'WRITE_ERROR';

/** What can cut a run short. */
export type Interruption = CaughtSignal | OutputLoss;

const EXIT_CODES = { WRITE_ERROR: 1, SIGHUP: 129, SIGINT: 130, SIGPIPE: 141, SIGTERM: 143 };

/** The exit code that a shell reports for a process which was cut short. */
export function exitCodeOf(interruption: Interruption): number {
  return EXIT_CODES[interruption];
}

/** Where signals come from. */
export interface SignalSource {
  /** Starts to pass them to `interrupt`. */
  listen(): void;
  /** Resolves once those that have been sent so far have been passed on. */
  flush(): Promise<void>;
}

/** Something that is being waited for. */
interface Wait {
  readonly reject: (reason: unknown) => void;
  /** Whether an interruption ends the wait, as long as no command has taken the signal. */
  readonly isInterruptible: boolean;
}

/** One run from start to end, and what may happen to it from outside. It knows nothing of the process. */
export class Lifetime {
  stage: 'parsing' | 'running' | 'tearing-down' | 'over' = 'parsing';
  /** Whether the parse led to a command, as opposed to help or an error. */
  hasRun = false;
  /** Why standard output takes no more, and the code of the error that said so. */
  lostOutput: { readonly cause: OutputLoss; readonly code: string | undefined } | undefined;
  /** The first interruption, and the reason that its signal was aborted with. */
  interruption: { readonly cause: Interruption; readonly reason: Error } | undefined;

  private isCatching = false;
  private controller: AbortController | undefined;
  /** The innermost is last. */
  private readonly waits = new Set<Wait>();

  constructor(private readonly signals?: SignalSource) {}

  /** Starts to catch signals, which would otherwise end the process at once. */
  catchSignals(): void {
    if (this.isCatching || this.stage === 'over') return;
    this.isCatching = true;
    this.signals?.listen();
  }

  /** Takes in the signals that came while synchronous code ran, which would otherwise be seen late or never. */
  async flushSignals(): Promise<void> {
    if (this.isCatching) await this.signals?.flush();
  }

  /** The signal for a command, which is from now on trusted to end by itself. */
  takeSignal(): AbortSignal {
    this.catchSignals();
    this.controller ??= new AbortController();
    if (this.interruption) this.controller.abort(this.interruption.reason);
    return this.controller.signal;
  }

  /** Cuts the run short. */
  interrupt(cause: Interruption): void {
    if (this.interruption) return;
    const reason = Object.assign(new Error(cause), { name: 'AbortError', code: 'ABORT_ERR' });
    this.interruption = { cause, reason };
    if (this.controller) this.controller.abort(reason);
    else for (const { reject, isInterruptible } of this.waits) if (isInterruptible) reject(reason);
  }

  /** Gives up on the innermost thing that is being waited for. */
  stall(error: Error): void {
    [...this.waits].pop()?.reject(this.interruption?.reason ?? error);
  }

  /** Starts `work` unless the run has been interrupted, and waits for it as `waitFor` does. */
  async start<Result>(work: () => Result | PromiseLike<Result>, isInterruptible: boolean): Promise<Result> {
    if (this.interruption) throw this.interruption.reason;
    return this.waitFor(work, isInterruptible);
  }

  /** Calls `work` and waits for it, unless it stalls or, with `isInterruptible`, is interrupted. */
  async waitFor<Result>(work: () => Result | PromiseLike<Result>, isInterruptible: boolean): Promise<Result> {
    let wait: Wait | undefined;
    try {
      return await new Promise<Result>((resolve, reject) => {
        this.waits.add((wait = { reject, isInterruptible }));
        Promise.resolve(work()).then(resolve, reject);
      });
    } finally {
      if (wait) this.waits.delete(wait);
    }
  }

  /**
   * Interrupts the run for an error that comes of its lost output. It returns whether the error only reports an
   * interruption, and so need not be shown.
   */
  interruptFor(error: unknown): boolean {
    const { name, code, cause } = Object(error) as Partial<NodeJS.ErrnoException>;
    const lost = this.lostOutput;
    const isFromOutput =
      !!lost && !!code && (code === lost.code || /^ERR_STREAM_(DESTROYED|PREMATURE_CLOSE)$/.test(code));
    if (isFromOutput) this.interrupt(lost.cause);
    return !!this.interruption && (isFromOutput || name === 'AbortError' || cause === this.interruption.reason);
  }
}

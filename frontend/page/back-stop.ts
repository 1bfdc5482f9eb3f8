/**
 * A second history entry for the present address, from which Back can be caught without leaving the page. It is never
 * taken off again, which would race with the router: the next page takes its place, and an uncaught Back passes over it.
 */
export class BackStop {
  private readonly push = history.pushState.bind(history);
  /** The address, while the stop is the current entry. */
  private standing = history.state?.backStop ? location.href : undefined;
  private returning = false;
  private afterReturn: (() => void) | undefined;

  /** @param onBack gives what to do instead of going back, or nothing to let it happen */
  constructor(private readonly onBack: () => (() => void) | undefined) {
    history.pushState = (state, unused, url) => {
      if (this.standing === location.href) {
        history.replaceState(state, unused, url);
      } else {
        this.push(state, unused, url);
      }
      this.standing = undefined;
    };
    // A window's listeners run in the order of their adding, so `AppShell` adds this one before the router starts.
    Object.assign(window, { beforeRouter: (event: PopStateEvent) => this.moved(event) });
  }

  raise(): void {
    if (this.standing !== location.href && !this.returning) {
      this.push({ backStop: true }, '');
      this.standing = location.href;
    }
  }

  private moved(event: PopStateEvent): void {
    // The router tells of its own moves with a made-up event.
    if (!event.isTrusted) {
      return;
    }
    const from = this.standing;
    this.standing = event.state?.backStop ? location.href : undefined;
    if (this.returning) {
      event.stopImmediatePropagation();
      this.returning = false;
      this.afterReturn?.();
    } else if (from !== undefined) {
      this.left(from, event);
    }
  }

  private left(from: string, event: PopStateEvent): void {
    const instead = this.onBack();
    const oneStep = from === location.href;
    if (instead || oneStep) {
      event.stopImmediatePropagation();
    }
    if (instead && oneStep) {
      // Not a new entry: browsers skip those that a page adds in answer to Back.
      this.returning = true;
      this.afterReturn = instead;
      history.forward();
    } else if (instead) {
      this.push(null, '', from);
      this.raise();
      instead();
    } else if (oneStep) {
      history.back();
    }
  }
}

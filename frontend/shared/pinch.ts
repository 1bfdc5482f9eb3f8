/** Follows two fingers on one element. */
export class Pinch {
  private readonly fingers = new Map<number, { x: number; y: number }>();
  private readonly onPinch: (factor: number, clientX: number, clientY: number) => void;

  /** @param onPinch is given how much further apart they are than before, and the point between them */
  constructor(onPinch: (factor: number, clientX: number, clientY: number) => void) {
    this.onPinch = onPinch;
  }

  get active(): boolean {
    return this.fingers.size > 1;
  }

  /** For every `pointerdown` on the element. */
  down(press: PointerEvent): void {
    if (press.pointerType !== 'touch') return;
    const listening = new AbortController();
    const { signal } = listening;
    const lift = (event: PointerEvent): void => {
      if (event.pointerId !== press.pointerId) return;
      this.fingers.delete(press.pointerId);
      listening.abort();
    };
    this.fingers.set(press.pointerId, { x: press.clientX, y: press.clientY });
    window.addEventListener('pointermove', (event) => event.pointerId === press.pointerId && this.move(event), {
      signal,
    });
    window.addEventListener('pointerup', lift, { signal });
    window.addEventListener('pointercancel', lift, { signal });
  }

  private move({ pointerId, clientX, clientY }: PointerEvent): void {
    const was = this.fingers.get(pointerId);
    const other = [...this.fingers].find(([id]) => id !== pointerId)?.[1];
    this.fingers.set(pointerId, { x: clientX, y: clientY });
    if (!was || !other) return;
    const apart = (x: number, y: number): number => Math.max(10, Math.hypot(x - other.x, y - other.y));
    this.onPinch(apart(clientX, clientY) / apart(was.x, was.y), (clientX + other.x) / 2, (clientY + other.y) / 2);
  }
}

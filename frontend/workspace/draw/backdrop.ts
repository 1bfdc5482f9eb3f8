import { prepare } from './theme';

/** The costly part of a drawing, which is kept until something that it shows has changed. */
export class Backdrop {
  private readonly canvas: HTMLCanvasElement;
  private shown: readonly unknown[] = [];

  /** @param canvas lies under the one that the cursor is drawn on */
  constructor(canvas: HTMLCanvasElement) {
    this.canvas = canvas;
  }

  /** @param sources everything that the drawing depends on, compared by identity */
  update(
    width: number,
    height: number,
    sources: readonly unknown[],
    draw: (pen: CanvasRenderingContext2D) => void,
  ): void {
    const now = [width, height, devicePixelRatio, ...sources];
    if (now.every((source, index) => source === this.shown[index])) return;
    this.shown = now;
    const pen = prepare(this.canvas, width, height);
    if (pen) draw(pen);
  }
}

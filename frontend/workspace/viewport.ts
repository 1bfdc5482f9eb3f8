import { clamp, contains, length, SECOND, type Span } from '../shared/spans';

const NARROWEST_US = SECOND / 5;

/** The part of the timeline that is shown. */
export class Viewport {
  readonly limits: Span;
  span: Span;
  /** The width it is drawn at. */
  pixels = 1000;

  constructor(limits: Span) {
    this.limits = limits;
    this.span = limits;
  }

  get usPerPixel(): number {
    return length(this.span) / this.pixels;
  }

  x(us: number): number {
    return (us - this.span.startUs) / this.usPerPixel;
  }

  us(x: number): number {
    return Math.round(this.span.startUs + x * this.usPerPixel);
  }

  pan(byUs: number): void {
    this.set(this.span.startUs + byUs, length(this.span));
  }

  /** A factor under 1 zooms in. The instant stays where it is on the screen. */
  zoom(factor: number, aroundUs: number): void {
    const width = this.allowed(length(this.span) * factor);
    const share = clamp((aroundUs - this.span.startUs) / length(this.span), 0, 1);
    this.set(aroundUs - share * width, width);
  }

  /** Shows the span with `margin` of its length to spare on each side. */
  frame(span: Span, margin = 0.15): void {
    const width = this.allowed(length(span) * (1 + 2 * margin));
    this.set((span.startUs + span.endUs - width) / 2, width);
  }

  centre(us: number): void {
    this.set(us - length(this.span) / 2, length(this.span));
  }

  reveal(us: number): void {
    const edge = length(this.span) * 0.04;
    if (!contains({ startUs: this.span.startUs + edge, endUs: this.span.endUs - edge }, us)) this.centre(us);
  }

  private allowed(width: number): number {
    return Math.min(Math.max(width, NARROWEST_US), length(this.limits));
  }

  private set(startUs: number, width: number): void {
    const start = clamp(startUs, this.limits.startUs, this.limits.endUs - width);
    this.span = { startUs: start, endUs: start + width };
  }
}

import { recall, remember } from '../shared/memory';

interface Light {
  brightness: number;
  contrast: number;
}

/** How images are shown in this browser: how bright, and which way up for each camera. The images stay as they are. */
export class ImageLook {
  readonly light: Light = { brightness: 1, contrast: 1, ...recall<Light>('image light') };
  private readonly turns = recall<Record<number, number>>('camera turns');

  get filter(): string {
    const { brightness, contrast } = this.light;
    return brightness === 1 && contrast === 1 ? 'none' : `brightness(${brightness}) contrast(${contrast})`;
  }

  setLight(light: Partial<Light>): void {
    remember('image light', Object.assign(this.light, light));
  }

  /** Quarter turns, clockwise. */
  turnsOf(camera: number): number {
    return this.turns[camera] ?? 0;
  }

  turn(camera: number): void {
    this.turns[camera] = (this.turnsOf(camera) + 1) % 4;
    remember('camera turns', { [camera]: this.turnsOf(camera) });
  }
}

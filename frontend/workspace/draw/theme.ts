/** The colours of what is drawn on canvases, where CSS does not reach. */
export interface Theme {
  readonly text: string;
  readonly muted: string;
  readonly line: string;
  readonly paper: string;
  readonly gap: string;
  readonly accent: string;
  readonly selection: string;
  readonly cursor: string;
  /** For x, y, z and magnitude; safe for colour-blind readers. */
  readonly channels: readonly [string, string, string, string];
}

const LIGHT: Theme = {
  text: '#1c2b3d',
  muted: '#5f6f82',
  line: 'rgb(28 55 90 / 0.12)',
  paper: '#ffffff',
  gap: '#eceff3',
  accent: '#0b6bcb',
  selection: 'rgb(11 107 203 / 0.14)',
  cursor: '#e03a1b',
  channels: ['#0072b2', '#e08a00', '#009e73', '#4b3f8f'],
};

const DARK: Theme = {
  text: '#e8eef7',
  muted: '#9aa9bd',
  line: 'rgb(200 220 255 / 0.13)',
  paper: '#18222f',
  gap: '#263242',
  accent: '#6cb2ff',
  selection: 'rgb(108 178 255 / 0.2)',
  cursor: '#ff6a4d',
  channels: ['#56b4e9', '#f0b030', '#35c79b', '#c3b5ff'],
};

export const FONT = '12px Inter, system-ui, sans-serif';

export function themeOf(element: Element): Theme {
  return getComputedStyle(element).colorScheme === 'dark' ? DARK : LIGHT;
}

/** Black or white, whichever reads better on a colour given as #rrggbb. */
export function inkOn(colour: string): string {
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue > 145 ? '#111111' : '#ffffff';
}

/** Clears a canvas, sized to its place on the screen, and gives its context in CSS pixels. */
export function prepare(canvas: HTMLCanvasElement, width: number, height: number): CanvasRenderingContext2D | null {
  const [across, down] = [width, height].map((size) => Math.round(size * devicePixelRatio));
  if (canvas.width !== across) canvas.width = across ?? 0;
  if (canvas.height !== down) canvas.height = down ?? 0;
  const pen = canvas.getContext('2d');
  if (pen) {
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, width, height);
    pen.font = FONT;
    pen.textBaseline = 'middle';
  }
  return pen;
}

/** The text, shortened to fit. */
export function fitted(pen: CanvasRenderingContext2D, text: string, width: number): string {
  const needed = pen.measureText(text).width;
  return needed <= width ? text : `${text.slice(0, Math.max(0, Math.floor((text.length * width) / needed) - 1))}…`;
}

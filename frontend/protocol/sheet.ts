export interface Step {
  readonly activity: string;
  readonly instructions: string;
  readonly amount: number;
  readonly unit: 'SECONDS' | 'REPETITIONS' | 'METRES';
  readonly restSeconds: number;
  readonly beepSeconds: number;
}

export interface Take {
  readonly key: string;
  readonly kind: 'PERFORMED' | 'SKIPPED' | 'SYNC_TAP';
  readonly step: number;
  readonly startUs: number;
  readonly endUs: number | null;
  readonly doubtful: boolean;
  /** A tap of it has not reached the server. */
  readonly unsent?: boolean;
}

export interface Sheet {
  readonly done: boolean;
  readonly steps: readonly Step[];
  readonly takes: readonly Take[];
  readonly notes: Readonly<Record<number, string>>;
}

/** What a press asks for. */
export interface Action {
  readonly kind: 'START' | 'STOP' | 'SKIP' | 'SYNC' | 'DISCARD' | 'ACCEPT' | 'NOTE' | 'FINISH';
  readonly step: number;
  readonly activity?: string;
  readonly take?: string;
  readonly text?: string;
}

export interface Tap extends Action {
  readonly id: string;
  readonly atUs: number;
  readonly doubtful: boolean;
}

export const NO_STEP = -1;

export const running = (sheet: Sheet): Take | undefined => sheet.takes.findLast((take) => take.endUs === null);

export const takesOf = (sheet: Sheet, step: number): Take[] => sheet.takes.filter((take) => take.step === step);

/** The steps that were neither started nor skipped. */
export const undone = (sheet: Sheet): number[] =>
  sheet.steps.map((_, step) => step).filter((step) => takesOf(sheet, step).length === 0);

/** The sheet as it will be once the server has the tap. The server may have it already, if only its answer was lost. */
export function after(sheet: Sheet, tap: Tap): Sheet {
  switch (tap.kind) {
    case 'START':
      return adding(sheet, tap, 'PERFORMED', null);
    case 'SKIP':
      return adding(sheet, tap, 'SKIPPED', tap.atUs);
    case 'SYNC':
      return adding(sheet, tap, 'SYNC_TAP', tap.atUs);
    case 'STOP':
      return changing(sheet, tap, (take) => ({ endUs: take.endUs ?? Math.max(take.startUs, tap.atUs) }));
    case 'ACCEPT':
      return changing(sheet, tap, () => ({ doubtful: false }));
    case 'DISCARD':
      return { ...sheet, takes: sheet.takes.filter((take) => take.key !== tap.take) };
    case 'NOTE':
      return { ...sheet, notes: { ...sheet.notes, [tap.step]: tap.text ?? '' } };
    case 'FINISH':
      return { ...sheet, done: true };
  }
}

function adding(sheet: Sheet, tap: Tap, kind: Take['kind'], endUs: number | null): Sheet {
  if (sheet.takes.some((take) => take.key === tap.id)) return sheet;
  const take: Take = { key: tap.id, kind, step: tap.step, startUs: tap.atUs, endUs, doubtful: false, unsent: true };
  return { ...sheet, takes: [...sheet.takes, take] };
}

function changing(sheet: Sheet, tap: Tap, change: (take: Take) => Partial<Take>): Sheet {
  const takes = sheet.takes.map((take) => (take.key === tap.take ? { ...take, ...change(take), unsent: true } : take));
  return { ...sheet, takes };
}

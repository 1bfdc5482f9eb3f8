import type { ImageList } from '../images/image-series';
import type { Span } from '../shared/spans';

/** What the server tells the workspace. The Java record `Workspace` is the other side of this. */
export interface WorkspaceData extends SchemeData {
  readonly account: number;
  readonly study: number;
  readonly subject: number;
  readonly zone: string;
  readonly span: Span;
  readonly imageGapUs: number;
  readonly tracks: readonly Track[];
  readonly images: ImageList;
  readonly editing: Editing | null;
  readonly references: readonly Reference[];
  readonly predictions: readonly Predictions[];
  readonly markersUs: readonly number[];
  /** Where label sets differ; those that the edited set has settled are skipped. */
  readonly differences: readonly Difference[];
  /** The time that wants a label: there is an image of it, or a device was worn. */
  readonly toLabel: readonly Span[];
}

export interface SchemeData {
  readonly layers: readonly Layer[];
  readonly labels: readonly Label[];
}

export interface Layer {
  readonly id: number;
  readonly name: string;
  readonly exclusive: boolean;
}

export interface Label {
  readonly id: number;
  readonly layer: number;
  readonly parent: number | null;
  readonly name: string;
  readonly colour: string;
  readonly hotkey: string;
  readonly definition: string;
  readonly retired: boolean;
  /** Its names from the top level down, its own last. */
  readonly path: readonly string[];
  readonly code: string;
  readonly met: number | null;
}

export interface Track {
  readonly placement: number;
  readonly name: string;
  readonly kind: 'ACCELERATION' | 'GYROSCOPE' | 'GPS' | 'HEART_RATE';
  readonly rateHz: number;
  /** Changes whenever the tiles would, so that they can be cached for good. */
  readonly version: string;
  readonly recorded: readonly Span[];
  readonly nonWear: readonly Span[];
  readonly filled: readonly Span[];
}

export type Origin = 'PERSON' | 'SUGGESTION' | 'IMPORT' | 'PROTOCOL' | 'AGREEMENT';

export interface Bout extends Span {
  readonly label: number;
  readonly origin: Origin;
  readonly comment: string;
}

export interface Editing {
  readonly set: number;
  readonly name: string;
  readonly editable: readonly Span[];
  readonly bouts: readonly Bout[];
}

export interface Reference {
  readonly name: string;
  readonly bouts: readonly Bout[];
}

export interface PredictedBout extends Span {
  readonly activity: string;
  readonly confidence: number;
  /** The parts whose signal is unlike anything in training; null if the model cannot tell. */
  readonly unfamiliar?: readonly Span[] | null;
}

export interface Predictions {
  readonly name: string;
  readonly bouts: readonly PredictedBout[];
}

export interface Difference extends Span {
  readonly layer: number;
}

export interface Edit {
  readonly id: string;
  readonly summary: string;
  readonly remove: readonly Bout[];
  readonly add: readonly Bout[];
  /** The label that a person picked, which the server refuses if it has been retired meanwhile. */
  readonly chosen?: number;
}

export interface Change {
  readonly revision: number;
  readonly at: string;
  readonly author: string;
  readonly summary: string;
}

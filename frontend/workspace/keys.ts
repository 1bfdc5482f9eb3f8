import { length } from '../shared/spans';
import * as labelling from './labelling';
import * as navigation from './navigation';
import type { Session, Snap } from './session';

/** What a key can reach besides the session. */
export interface Surroundings {
  open(dialog: 'help' | 'history' | 'comment' | 'time'): void;
  /** Puts the keyboard into the search for a label, which begins with this text. */
  search(text: string): void;
  toggleFullScreen(): void;
  /** How many images make a row and a page of the grid. */
  gridSteps(): { row: number; page: number };
}

interface Press {
  readonly session: Session;
  readonly around: Surroundings;
  /** -1 for the first of a tool's two keys, 1 for the second. */
  readonly direction: navigation.Direction;
  readonly shift: boolean;
}

export interface Tool {
  readonly id: string;
  readonly group: 'Move' | 'View' | 'Label';
  /** Never a bare letter or digit: those belong to labels. */
  readonly keys: readonly string[];
  readonly text: string;
  readonly available?: (session: Session) => boolean;
  readonly run: (press: Press) => void;
}

const editing = (session: Session): boolean => session.editor !== undefined;
const predicted = (session: Session): boolean => session.data.predictions.length > 0;
const disputed = (session: Session): boolean => session.data.differences.length > 0;
const ALIASES: Record<string, string> = { '=': '+', _: '-', Backspace: 'Delete', ' ': 'Space' };

export const TOOLS: readonly Tool[] = [
  {
    id: 'step',
    group: 'Move',
    keys: ['ArrowLeft', 'ArrowRight'],
    text: 'Previous or next image, or a step in time. With Shift, any move selects.',
    run: ({ session, direction, shift }) => navigation.step(session, direction, shift),
  },
  {
    id: 'nudge',
    group: 'Move',
    keys: ['Alt+ArrowLeft', 'Alt+ArrowRight'],
    text: 'A small step in time',
    run: ({ session, direction, shift }) => navigation.step(session, direction, shift, true),
  },
  {
    id: 'boundary',
    group: 'Move',
    keys: ['Ctrl+ArrowLeft', 'Ctrl+ArrowRight'],
    text: 'Previous or next boundary',
    run: ({ session, direction, shift }) => navigation.toBoundary(session, direction, shift),
  },
  {
    id: 'row',
    group: 'Move',
    keys: ['ArrowUp', 'ArrowDown'],
    text: 'Change the layer; in the grid, the row',
    run: ({ session, around, direction, shift }) =>
      session.playback.playing
        ? session.playback.changeSpeed(-direction)
        : session.grid
          ? session.goToImage(session.image + direction * around.gridSteps().row, shift)
          : navigation.changeLayer(session, direction),
  },
  {
    id: 'page',
    group: 'Move',
    keys: ['PageUp', 'PageDown'],
    text: 'Back or on by the images shown, or by a page of time',
    run: ({ session, around, direction, shift }) =>
      session.images.count > 0
        ? session.goToImage(session.image + direction * around.gridSteps().page, shift)
        : navigation.go(session, session.cursorUs + direction * 0.8 * length(session.view.span), shift),
  },
  {
    id: 'ends',
    group: 'Move',
    keys: ['Home', 'End'],
    text: 'To the start or the end',
    run: ({ session, direction, shift }) => navigation.go(session, session.data.span[edgeOf(direction)], shift),
  },
  {
    id: 'unlabelled',
    group: 'Move',
    keys: [',', '.'],
    text: 'Previous or next unlabelled span',
    available: editing,
    run: ({ session, direction }) => navigation.toUnlabelled(session, direction),
  },
  {
    id: 'proposal',
    group: 'Move',
    keys: ['Shift+Tab', 'Tab'],
    text: 'Previous or next change of scene or movement. Straight after Escape, Tab leaves the timeline.',
    available: editing,
    run: ({ session, direction }) => navigation.toProposal(session, direction),
  },
  {
    id: 'time',
    group: 'Move',
    keys: [':', 'Ctrl+g'],
    text: 'To a typed time',
    run: ({ around }) => around.open('time'),
  },
  {
    id: 'difference',
    group: 'Move',
    keys: ['(', ')'],
    text: 'Previous or next disagreement, longest first',
    available: disputed,
    run: ({ session, direction }) => navigation.toDifference(session, direction),
  },
  {
    id: 'doubt',
    group: 'Move',
    keys: ['!'],
    text: 'To where the model is least sure',
    available: predicted,
    run: ({ session }) => navigation.toLeastSure(session),
  },
  {
    id: 'zoom',
    group: 'View',
    keys: ['-', '+'],
    text: 'Zoom out or in',
    run: ({ session, direction }) => navigation.zoom(session, 2 ** -direction),
  },
  {
    id: 'fit',
    group: 'View',
    keys: ['\\'],
    text: 'Fit the selection, or everything',
    run: ({ session }) => navigation.fit(session),
  },
  {
    id: 'play',
    group: 'View',
    keys: ['Space'],
    text: "Play or pause. While playing, a label's key holds until the next one.",
    run: ({ session }) => session.playback.toggle(),
  },
  {
    id: 'speed',
    group: 'View',
    keys: ['{', '}'],
    text: 'Play slower or faster; while playing, ↓ and ↑ do too',
    run: ({ session, direction }) => session.playback.changeSpeed(direction),
  },
  { id: 'screen', group: 'View', keys: ['~'], text: 'Full screen', run: ({ around }) => around.toggleFullScreen() },
  {
    id: 'grid',
    group: 'View',
    keys: ['#'],
    text: 'A page of images, or the timeline',
    available: (session) => session.images.count > 0,
    run: ({ session }) => {
      session.grid = !session.grid;
    },
  },
  {
    id: 'magnitude',
    group: 'View',
    keys: ['$'],
    text: 'Three axes, or their magnitude',
    run: ({ session }) => {
      session.magnitude = !session.magnitude;
    },
  },
  { id: 'help', group: 'View', keys: ['?'], text: 'These keys', run: ({ around }) => around.open('help') },
  {
    id: 'search',
    group: 'Label',
    keys: ['Ctrl+f'],
    text: 'Find a label by its name, code or definition',
    run: ({ around }) => around.search(''),
  },
  {
    id: 'back',
    group: 'Label',
    keys: ["'", 'Ctrl+Enter'],
    text: 'Label from the last bout up to here: select that, for the next label',
    available: editing,
    run: ({ session }) =>
      session.tell(
        labelling.selectBack(session)
          ? 'Now give it a label.'
          : 'This is labelled already. Move on past the last bout.',
      ),
  },
  {
    id: 'fill',
    group: 'Label',
    keys: ['"', 'Ctrl+b'],
    text: 'Up to here, always: with nothing selected, a label reaches back to the last bout',
    available: editing,
    run: ({ session }) => {
      session.fillBack = !session.fillBack;
    },
  },
  {
    id: 'select',
    group: 'Label',
    keys: ['*'],
    text: 'Select the bout at the cursor',
    available: editing,
    run: ({ session }) => navigation.selectBout(session),
  },
  {
    id: 'deselect',
    group: 'Label',
    keys: ['Escape'],
    text: 'Select nothing',
    run: ({ session }) => session.moveCursor(session.cursorUs),
  },
  {
    id: 'edge',
    group: 'Label',
    keys: ['[', ']'],
    text: "Bring the bout's start or end to the cursor",
    available: editing,
    run: ({ session, direction }) => labelling.edgeToCursor(session, edgeOf(direction)),
  },
  {
    id: 'split',
    group: 'Label',
    keys: ['/'],
    text: 'Split the bout at the cursor',
    available: editing,
    run: ({ session }) => labelling.split(session),
  },
  {
    id: 'merge',
    group: 'Label',
    keys: ['&'],
    text: 'Merge the selected bouts, or this one with the next',
    available: editing,
    run: ({ session }) => labelling.merge(session),
  },
  {
    id: 'delete',
    group: 'Label',
    keys: ['Delete'],
    text: 'Delete the bout, or the selected labels',
    available: editing,
    run: ({ session }) => labelling.remove(session),
  },
  {
    id: 'comment',
    group: 'Label',
    keys: [';'],
    text: 'Comment on the bout',
    available: editing,
    run: ({ around }) => around.open('comment'),
  },
  {
    id: 'snap',
    group: 'Label',
    keys: ['%'],
    text: 'Snap to images, to changes in the signal, or to nothing',
    available: editing,
    run: ({ session }) => {
      const modes: Snap[] = session.images.count > 0 ? ['nothing', 'images', 'changes'] : ['nothing', 'changes'];
      session.snap = modes[(modes.indexOf(session.snap) + 1) % modes.length] ?? 'nothing';
    },
  },
  {
    id: 'accept',
    group: 'Label',
    keys: ['Enter'],
    text: "Accept the model's suggestion, at the cursor or over the selection",
    available: (session) => editing(session) && predicted(session),
    run: ({ session }) => labelling.accept(session),
  },
  {
    id: 'adopt',
    group: 'Label',
    keys: ['<', '>'],
    text: 'Side with the first or the second annotator',
    available: (session) => editing(session) && disputed(session),
    run: ({ session, direction }) => labelling.adopt(session, direction < 0 ? 0 : 1),
  },
  {
    id: 'undo',
    group: 'Label',
    keys: ['Ctrl+z', 'Ctrl+y'],
    text: 'Undo or redo',
    available: editing,
    run: ({ session, direction, shift }) =>
      session.tell((direction < 0 && !shift ? session.editor?.undo() : session.editor?.redo()) ?? ''),
  },
  {
    id: 'history',
    group: 'Label',
    keys: ['@'],
    text: 'The history of these labels',
    available: editing,
    run: ({ around }) => around.open('history'),
  },
];

function edgeOf(direction: navigation.Direction): 'startUs' | 'endUs' {
  return direction < 0 ? 'startUs' : 'endUs';
}

export function toolsOf(session: Session): Tool[] {
  return TOOLS.filter((tool) => tool.available?.(session) ?? true);
}

/** Runs a tool. One that changes labels ends playback first, so that a held label is stored before it. */
export function use(tool: Tool, pressed: Press): void {
  if (tool.group === 'Label' && tool.id !== 'search' && pressed.session.playback.playing)
    pressed.session.playback.stop();
  tool.run(pressed);
}

/** The key as labels and tools name it. */
export function nameOf(event: KeyboardEvent): string {
  const bare = !event.altKey && !event.ctrlKey && !event.metaKey;
  // The digit row goes by position: on AZERTY, its unshifted keys give the signs that tools have.
  const digit = bare && !event.shiftKey && /^Digit(\d)$/.exec(event.code)?.[1];
  if (digit) return digit;
  if (event.key === 'Tab') return event.shiftKey ? 'Shift+Tab' : 'Tab';
  const key = ALIASES[event.key] ?? (event.key.length === 1 ? event.key.toLowerCase() : event.key);
  // Many layouts reach brackets and the like through AltGr or Option, which is then no modifier.
  const typed = event.altKey && /^[^a-z0-9]$/.test(key);
  return (typed || bare ? '' : event.ctrlKey || event.metaKey ? 'Ctrl+' : 'Alt+') + key;
}

/** Returns whether the key meant anything. */
export function press(event: KeyboardEvent, session: Session, around: Surroundings): boolean {
  const name = nameOf(event);
  const label = session.editor && session.labelWithKey(name);
  const tool = toolsOf(session).find((candidate) => candidate.keys.includes(name));
  // Where some letters give labels, typing a name would give those.
  const typing = /^\p{L}$/u.test(name) && !session.scheme.offered.some(({ hotkey }) => /[a-z]/.test(hotkey));
  // A key that is held down would label again and again, or confirm its own merge.
  if (event.repeat && (label || (tool?.group === 'Label' && tool.id !== 'undo'))) return true;
  if (label) labelling.label(session, label);
  else if (tool)
    use(tool, { session, around, direction: tool.keys.indexOf(name) === 0 ? -1 : 1, shift: event.shiftKey });
  else if (typing) around.search(name);
  return Boolean(label ?? tool) || typing;
}

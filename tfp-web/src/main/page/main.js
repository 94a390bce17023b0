// Draws the step on show whenever anything changes.
/** @import {Child} from './core/dom.js' */
/** @import {Work} from './core/types.js' */
import { draw } from './core/dom.js';
import { STEPS, currentStep } from './core/steps.js';
import { onChange, redraw, refresh, start, state } from './core/store.js';
import { exportStep } from './export/step.js';
import { dialog, hasDialog } from './parts/dialog.js';
import { bar, messages, stopped, travel } from './parts/frame.js';
import { printSheet } from './parts/printing.js';
import { pictureStep } from './picture/step.js';
import { rulesStep } from './rules/step.js';
import { classesScreen } from './survey/classes.js';
import { classStep } from './survey/step.js';
import { hand, putBack } from './teams/moves.js';
import { teamsStep } from './teams/step.js';

/** @type {Record<string, (work: Work) => Child>} */
const VIEWS = { class: classStep, rules: rulesStep, teams: teamsStep, picture: pictureStep, export: exportStep };

const app = /** @type {HTMLElement} */ (document.getElementById('app'));
let shown = '';

function show() {
  if (state.gone) return draw(app, [stopped()]);
  if (!state.desk) return draw(app, [messages(null)]);
  const { work } = state.desk;
  const step = currentStep(work);
  const view = VIEWS[step];
  const hadFocus = app.contains(document.activeElement);
  if (step !== shown || !work?.reading.people.includes(hand.holding)) hand.holding = '';
  draw(app, [bar(work, step), messages(work), work && view ? view(work) : classesScreen(), dialog(), printSheet(work)]);
  // Only the step: a browser keeps titles in its history.
  document.title = `${STEPS.find(({ id }) => id === step)?.title ?? 'Classes'} · tfp`;
  const moved = step !== shown && shown !== '';
  if (moved) scrollTo(0, 0);
  if (moved || (hadFocus && !app.contains(document.activeElement)))
    app.querySelector('h1')?.focus({ preventScroll: true });
  shown = step;
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if (hasDialog()) return;
  const key = event.key.toLowerCase();
  const typing = event.target instanceof HTMLInputElement && ['text', 'number'].includes(event.target.type);
  if (key === 'escape') putBack();
  if ((event.ctrlKey || event.metaKey) && (key === 'z' || key === 'y') && !typing && shown !== 'classes') {
    event.preventDefault();
    travel(key === 'z' && !event.shiftKey ? 'undo' : 'redo');
  }
}

onChange(show);
addEventListener('hashchange', () => {
  state.problem = '';
  redraw();
});
addEventListener('keydown', onKey);
addEventListener('resize', redraw);
addEventListener('focus', () => state.desk && refresh());
// A file dropped beside its place would otherwise replace the page.
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => event.preventDefault());
start();

// Step 1: the files, and how they were read.
/** @import {Reading, Work} from '../core/types.js' */
import { h } from '../core/dom.js';
import { act, changeSettings, upload } from '../core/store.js';
import { count, sentence } from '../core/words.js';
import { alphabetical, button, card, folded, heading, hint, row } from '../parts/controls.js';
import { dropZone } from '../parts/drop.js';
import { travel } from '../parts/frame.js';
import { icon } from '../parts/icons.js';
import { columns } from './columns.js';
import { unknownNames } from './names.js';
import { offers } from './offers.js';
import { choicesMade, moreOptions } from './options.js';
import { describe } from './settings.js';

/** @param {Work} work */
export function classStep(work) {
  const { question, people, notes } = work.reading;
  return h(
    'main',
    { class: 'narrow', key: 'class' },
    question
      ? heading('One thing to settle', 'tfp asks rather than guesses, since a wrong guess would give wrong teams.')
      : heading(
          `${count(people.length, 'person', 'people')} in this class`,
          'Check that everyone is there, and that each column was understood.',
          h('a', { href: '#rules', class: 'button primary' }, 'Next: rules'),
        ),
    h('div', { class: 'files' }, surveyFile(work), rosterFile(work)),
    question && ask(work, question),
    !question && work.reading.unknownNames.length > 0 && card('Names that were skipped', unknownNames(work)),
    columns(work),
    card(
      'How the files were read',
      h(
        'ul',
        { class: 'notes' },
        notes.map((note) => noteLine(work, note)),
      ),
      choicesMade(work),
      people.length > 0 &&
        folded(
          'Everyone in the class',
          h(
            'ul',
            { class: 'chips' },
            alphabetical(people).map((name) => h('li', { class: 'chip' }, name)),
          ),
        ),
      moreOptions(work),
    ),
  );
}

/** @param {Work} work @param {NonNullable<Reading['question']>} question */
function ask(work, { text, offers: cures, blamed }) {
  const names = work.reading.unknownNames.some(({ name }) => name !== '');
  const [first = '', ...rest] = text.split('\n');
  return h(
    'section',
    { class: 'card question' },
    h('h2', {}, names ? 'Who is meant?' : 'How should this be read?'),
    h(
      'p',
      {},
      names
        ? `${count(work.reading.unknownNames.length, 'name matches', 'names match')} nobody in the class, or several people.`
        : sentence(first.replace(/ [^.]*:$/, '')),
    ),
    offers(cures),
    names && unknownNames(work),
    (names || rest.length > 0) && folded('Details', h('p', { class: 'verbatim' }, text)),
    row(
      blamed.map((choice) => button(`Remove “${describe(choice)}”`, () => changeSettings([], [choice], false))),
      work.canUndo && button('Undo the last change', () => travel('undo'), { class: 'link' }),
    ),
  );
}

/** @param {Work} work @param {Reading['notes'][number]} note */
function noteLine({ survey }, { text, offers: cures }) {
  const own = text.startsWith(`${survey}: `) ? text.slice(survey.length + 2) : text;
  const inTheTable = own.startsWith('columns: ') && cures.length === 0;
  return !inTheTable && h('li', {}, sentence(own), offers(cures));
}

/** @param {Work} work */
function surveyFile(work) {
  return h(
    'div',
    { class: 'file' },
    dropZone(
      { id: 'survey-file', label: 'Replace the survey', class: 'filled' },
      (file) => upload('survey', file),
      h('span', {}, h('small', {}, 'Survey'), h('strong', {}, work.survey)),
      h('span', { class: 'button small' }, 'Replace'),
    ),
  );
}

/** @param {Work} work */
function rosterFile({ roster }) {
  return h(
    'div',
    { class: 'file' },
    dropZone(
      { id: 'roster-file', label: roster ? 'Replace the roster' : 'Add a roster', class: roster ? 'filled' : '' },
      (file) => upload('roster', file),
      roster
        ? h('span', {}, h('small', {}, 'Roster'), h('strong', {}, roster))
        : h(
            'span',
            {},
            h('strong', {}, 'Drop a roster, if you have one'),
            hint('It adds those who did not answer, and logins.'),
          ),
      h('span', { class: 'button small' }, roster ? 'Replace' : 'Add'),
    ),
    roster &&
      button(icon('close'), () => act('drop-roster'), {
        class: 'quiet square',
        'aria-label': 'Remove the roster',
        title: 'Remove the roster',
      }),
  );
}

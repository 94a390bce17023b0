// Step 1: the files, and how they were read.
/** @import {Choice, Described, Reading, Work} from '../core/types.js' */
import { h } from '../core/dom.js';
import { act, answered, changeSettings, upload } from '../core/store.js';
import { count, sentence } from '../core/words.js';
import { button, card, folded, heading, hint, row } from '../parts/controls.js';
import { dropZone } from '../parts/drop.js';
import { travel } from '../parts/frame.js';
import { icon } from '../parts/icons.js';
import { peopleCard } from '../people/card.js';
import { missingPeople } from '../people/missing.js';
import { placesCard } from '../places/card.js';
import { columns } from './columns.js';
import { unknownNames } from './names.js';
import { offers } from './offers.js';
import { choicesMade, moreOptions } from './options.js';
import { describe, descriptionOf } from './settings.js';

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
          work.board
            ? h('a', { href: '#teams', class: 'button primary' }, 'Back to the teams')
            : h('a', { href: '#rules', class: 'button primary' }, 'Next: rules'),
        ),
    h('div', { class: 'files' }, surveyFile(work), sideFiles(work)),
    missingPeople(work),
    question && !work.missing.some(({ seated }) => seated) && ask(work, question),
    !question && work.reading.unknownNames.length > 0 && card('Names that were skipped', unknownNames(work)),
    placesCard(work, sideFile({ ...descriptionOf('places'), label: 'Places file' }, work.files.places)),
    !question && peopleCard(work),
    columns(work),
    card(
      'How the files were read',
      h(
        'ul',
        { class: 'notes' },
        notes.map((note) => noteLine(work, note)),
      ),
      choicesMade(work),
      moreOptions(work),
    ),
  );
}

/** @param {Work} work @param {NonNullable<Reading['question']>} question */
function ask(work, { headline, text, offers: cures, blamed }) {
  const names = work.reading.unknownNames.some(({ name }) => name !== '');

  return h(
    'section',
    { class: 'card question' },
    h('h2', {}, names ? 'Who is meant?' : 'How should this be read?'),
    h(
      'p',
      {},
      names
        ? `${count(work.reading.unknownNames.length, 'name matches', 'names match')} nobody in the class, or several people.`
        : sentence(headline),
    ),
    offers(cures),
    names && unknownNames(work),
    (names || text !== headline) && folded('Details', h('p', { class: 'verbatim' }, text)),
    row(
      blamed.map((choice) => button(`Remove “${describe(choice)}”`, () => takeBack(choice))),
      work.revision &&
        !names &&
        button('Stop treating the teams as published', () => act('unpublish'), { class: 'link' }),
      work.canUndo && button('Undo the last change', () => travel('undo'), { class: 'link' }),
    ),
  );
}

/** @param {Choice} choice */
function takeBack(choice) {
  return descriptionOf(choice.setting).takes === 'file'
    ? act('drop-file', { role: choice.setting })
    : changeSettings([], [choice], false);
}

/** @param {Work} work @param {Reading['notes'][number]} note */
function noteLine({ survey }, { text, offers: cures, listsColumns }) {
  const own = text.startsWith(`${survey}: `) ? text.slice(survey.length + 2) : text;
  return !listsColumns && h('li', {}, sentence(own), offers(cures));
}

/** @param {Work} work */
function surveyFile(work) {
  return h(
    'div',
    { class: 'file' },
    dropZone(
      { id: 'survey-file', label: 'Replace the survey', class: 'filled' },
      (file) => answered(upload('survey', file), `Read ${file.name}.`),
      h('span', {}, h('small', {}, 'Survey'), h('strong', {}, work.survey)),
      h('span', { class: 'button small' }, 'Replace'),
    ),
  );
}

/** @param {Work} work */
function sideFiles(work) {
  return work.reading.described
    .filter(
      ({ id, takes, topic }) =>
        takes === 'file' && (!['search', 'rules', 'revision'].includes(topic) || work.files[id]),
    )
    .filter(({ id }) => id !== 'places')
    .map((setting) => sideFile(setting, work.files[setting.id]));
}

/** @param {Described} setting @param {string | undefined} name */
function sideFile({ id, label, hint: help }, name) {
  const noun = label.toLowerCase();
  return h(
    'div',
    { class: 'file' },
    dropZone(
      { id: `${id}-file`, label: name ? `Replace the ${noun}` : `Add a ${noun}`, class: name ? 'filled' : '' },
      (file) => answered(upload(id, file), `Read ${file.name}.`),
      name
        ? h('span', {}, h('small', {}, label), h('strong', {}, name))
        : h('span', {}, h('strong', {}, `Drop a ${noun}, if you have one`), hint(help)),
      h('span', { class: 'button small' }, name ? 'Replace' : 'Add'),
    ),
    name &&
      button(icon('close'), () => act('drop-file', { role: id }), {
        class: 'quiet square',
        'aria-label': `Remove the ${noun}`,
        title: `Remove the ${noun}`,
      }),
  );
}

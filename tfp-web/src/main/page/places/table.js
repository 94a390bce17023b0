// The places as a table to type in. Saving it uploads a places file, which is read like any other.
/** @import {Work} from '../core/types.js' */
import { h, valueOf } from '../core/dom.js';
import { redraw, say, state, tell, upload } from '../core/store.js';
import { button, hint, row } from '../parts/controls.js';
import { icon } from '../parts/icons.js';

/** The columns of every places file: the header in the file, the one on the page, and what a blank means. */
const FIXED = [
  { header: 'Place', title: 'Place', blank: 'Its name' },
  { header: 'Min', title: 'Least', blank: '1' },
  { header: 'Max', title: 'Most', blank: 'Any' },
  { header: 'Teams', title: 'Teams', blank: '1' },
  { header: 'Required', title: 'Must run', blank: '' },
];
const REQUIRED = 4;
const OPENING_ROWS = 3;

/** @typedef {{of: string, further: string[], rows: string[][]}} Draft */

/** @type {Draft | null} */
let draft = null;

/** Opens the table with the places as they were read, unless it is open. */
export function editPlaces() {
  const work = state.desk?.work;
  if (work && draft?.of !== source(work)) draft = drafted(work);
  redraw();
  focus(0, 0);
}

/** What a draft was made from. @param {Work} work */
function source({ id, reading }) {
  return JSON.stringify([id, reading.places, reading.placeColumns]);
}

/** @param {Work} work @returns {Draft} */
function drafted(work) {
  const { reading } = work;
  const unless = (/** @type {number | null} */ value) => (value === null || value === 1 ? '' : String(value));
  const rows = reading.places.map(({ name, min, max, teams, required, cells }) => [
    name,
    unless(min),
    String(max ?? ''),
    unless(teams),
    required ? 'yes' : '',
    ...cells,
  ]);
  rows.push(...reading.closedPlaces.map((name) => [name, '', '0']));
  while (rows.length < (reading.places.length || OPENING_ROWS)) rows.push([]);
  return { of: source(work), further: [...reading.placeColumns], rows };
}

/** Null unless it is open. It closes when the places change in some other way. @param {Work} work */
export function placesTable(work) {
  if (draft?.of !== source(work)) return null;
  const open = draft;
  const addRow = () => {
    open.rows.push([]);
    redraw();
    focus(open.rows.length - 1, 0);
  };
  const addColumn = () => {
    open.further.push('');
    redraw();
    focus(-1, FIXED.length + open.further.length - 1);
  };
  return h(
    'form',
    { class: 'stack', onsubmit: (/** @type {Event} */ event) => save(event, open) },
    h(
      'div',
      { class: 'sheet' },
      h(
        'table',
        {},
        h('thead', {}, head(open)),
        h(
          'tbody',
          {},
          open.rows.map((cells, line) => tableRow(open, cells, line)),
        ),
      ),
    ),
    hint(
      'Least and Most are the size of each team there, and Teams is how many it can host. You can paste rows from a spreadsheet.',
    ),
    h(
      'div',
      { class: 'row apart' },
      row(button('Add a place', addRow), button('Add a column', addColumn)),
      row(button('Cancel', close, { class: 'quiet' }), h('button', { class: 'primary' }, 'Save places')),
    ),
  );
}

/** @param {Draft} open */
function head(open) {
  const further = open.further.map((header, index) =>
    h(
      'th',
      { scope: 'col' },
      h('input', {
        value: header,
        placeholder: 'Such as Tutor',
        'aria-label': `Name of further column ${index + 1}`,
        'data-cell': `-1 ${FIXED.length + index}`,
        required: open.rows.some((cells) => cells[FIXED.length + index]),
        oninput: (/** @type {Event} */ event) => {
          open.further[index] = valueOf(event);
          redraw();
        },
      }),
    ),
  );
  return h(
    'tr',
    {},
    FIXED.map(({ title }) => h('th', { scope: 'col' }, title)),
    further,
    h('td'),
  );
}

/** @param {Draft} open @param {string[]} cells @param {number} line */
function tableRow(open, cells, line) {
  const name = cells[0] || `row ${line + 1}`;
  const titles = [...FIXED.map(({ title }) => title), ...open.further.map((header) => header || 'Further column')];
  const inputs = titles.map((title, column) => {
    const set = (/** @type {string} */ value) => {
      cells[column] = value;
      redraw();
    };
    const label = { 'aria-label': column === 0 ? `Place ${line + 1}` : `${title}: ${name}` };
    const value = cells[column] ?? '';
    return column === REQUIRED
      ? h('input', { type: 'checkbox', ...label, checked: value !== '', onchange: () => set(value ? '' : 'yes') })
      : h('input', {
          ...(column > 0 && column < REQUIRED && { type: 'number', min: 0 }),
          ...label,
          value,
          required: column === 0 && cells.some(Boolean),
          placeholder: FIXED[column]?.blank,
          'data-cell': `${line} ${column}`,
          oninput: (/** @type {Event} */ event) => set(valueOf(event)),
          onpaste: (/** @type {ClipboardEvent} */ event) => paste(event, open, line, column),
        });
  });
  const remove = () => {
    open.rows.splice(line, 1);
    redraw();
  };
  return h(
    'tr',
    {},
    inputs.map((input) => h('td', {}, input)),
    h('td', {}, button(icon('close'), remove, { class: 'quiet square', 'aria-label': `Remove ${name}` })),
  );
}

/**
 * Spreads several cells over the table, as a spreadsheet does.
 * @param {ClipboardEvent} event @param {Draft} open @param {number} line @param {number} column
 */
function paste(event, open, line, column) {
  const text = event.clipboardData?.getData('text/plain').replace(/[\r\n]+$/, '') ?? '';
  if (!/[\t\n]/.test(text)) return;
  event.preventDefault();
  text.split(/\r?\n/).forEach((pasted, down) => {
    const cells = (open.rows[line + down] ??= []);
    pasted.split('\t').forEach((cell, across) => {
      const at = column + across;
      cells[at] = at === REQUIRED && /^(no?|false|0)$/i.test(cell.trim()) ? '' : cell.trim();
    });
    while (FIXED.length + open.further.length < cells.length) open.further.push('');
  });
  redraw();
}

/** @param {Event} event @param {Draft} open */
async function save(event, open) {
  const { further, rows } = open;
  event.preventDefault();
  const headers = [...FIXED.map(({ header }) => header), ...further];
  const named = [...headers.keys()].filter((column) => headers[column]?.trim());
  const lines = [headers, ...rows.filter((cells) => cells.some(Boolean))].map(
    (cells) => `${named.map((column) => `"${(cells[column] ?? '').trim().replaceAll('"', '""')}"`).join(',')}\n`,
  );
  // The mark says that this is UTF-8, whatever was said of the survey's encoding.
  const saved = await upload('places', new File(['\ufeff', ...lines], 'places.csv'));
  const work = state.desk?.work;
  if (!saved || !work) return;
  if (work.reading.question && work.reading.places.length === 0) {
    // A table that cannot be read stays open, or what was typed would be lost.
    open.of = source(work);
    redraw();
    say(work.reading.question.headline);
  } else {
    close();
    tell('Places saved.');
  }
}

function close() {
  draft = null;
  redraw();
  document.getElementById('edit-places')?.focus();
}

/** @param {number} line -1 for the header @param {number} column */
function focus(line, column) {
  /** @type {HTMLElement | null} */ (document.querySelector(`[data-cell='${line} ${column}']`))?.focus();
}

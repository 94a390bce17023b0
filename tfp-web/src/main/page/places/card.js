// The places in step 1, and what they count for in step 2.
/** @import {Child} from '../core/dom.js' */
/** @import {Place, Work} from '../core/types.js' */
import { h } from '../core/dom.js';
import { count } from '../core/words.js';
import { button, card, hint } from '../parts/controls.js';
import { settingField } from '../survey/options.js';
import { described } from '../survey/settings.js';
import { editPlaces, placesTable } from './table.js';

const MOST_SHOWN = 12;

/** @param {Work} work @param {Child} file where the places file is dropped */
export function placesCard(work, file) {
  const { places } = work.reading;
  const table = placesTable(work);
  if (table) return card('Places', table);
  const edit = button(places.length > 0 ? 'Edit the places' : 'Type the places', editPlaces, {
    id: 'edit-places',
  });
  const sources = h('div', { class: 'sources' }, file, edit);
  if (places.length === 0) return sources;
  const chips = places.slice(0, MOST_SHOWN).map((place) => h('li', { class: 'chip' }, place.name, limits(place)));
  return card(
    count(places.length, 'place'),
    !work.files.places && hint('These come from the survey. Edit them, or drop a file, to set their seats.'),
    h(
      'ul',
      { class: 'chips' },
      chips,
      places.length > MOST_SHOWN && h('li', { class: 'hint more' }, `and ${places.length - MOST_SHOWN} more`),
    ),
    sources,
  );
}

/** @param {Work} work */
export function placeSettings(work) {
  const settings = described().filter(({ topic, takes }) => topic === 'places' && takes === 'value');
  return (
    work.reading.hasChoices &&
    card(
      'Choices of places',
      h(
        'div',
        { class: 'fields' },
        settings.map((setting) => settingField(work, setting, true)),
      ),
      hint(
        'Wherever possible, everyone gets a place from their own list. Unless you give a worst choice, any will do.',
      ),
    )
  );
}

/** Such as "3 to 5". @param {number} least @param {number | null} most */
export function sizeRange(least, most) {
  if (most === null) return least > 1 ? `${least} or more` : '';
  return least === most ? String(most) : least > 1 ? `${least} to ${most}` : `up to ${most}`;
}

/** @param {Place} place */
function limits({ min, max, teams, required }) {
  const parts = [sizeRange(min, max), teams > 1 && `${teams} teams`, required && 'must run'].filter(Boolean);
  return parts.length > 0 && h('small', {}, parts.join(' · '));
}

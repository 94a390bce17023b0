// The places at which a team could still begin.
/** @import {Allocation, PlaceUse} from '../core/types.js' */
import { h } from '../core/dom.js';
import { ordinal } from '../core/words.js';
import { hand, onVacantKey, openAt, target } from '../teams/moves.js';
import { sizeRange } from './card.js';

/**
 * Those that do not run, and while someone is held, those that could host one more team.
 * @param {Allocation['places']} places
 * @param {Map<string, number>} ranks of whoever is held
 */
export function vacantPlaces(places, ranks) {
  /** @param {string} title @param {PlaceUse[]} shown */
  const group = (title, shown) =>
    shown.length > 0 &&
    h(
      'section',
      { class: 'vacancies' },
      h('h2', {}, title),
      h(
        'div',
        { class: 'board' },
        shown.map((place) => tile(place, ranks.get(place.name))),
      ),
    );
  return [
    group(
      'Not running',
      places.filter(({ running }) => running === 0),
    ),
    hand.holding &&
      group(
        'Room for another team',
        places.filter(({ running, teams }) => running > 0 && running < teams),
      ),
  ];
}

/** @param {PlaceUse} place @param {number | undefined} rank */
function tile({ name, least, most, running }, rank) {
  const range = sizeRange(least, most);
  const content = [
    h('span', {}, h('strong', {}, name), range && h('small', {}, `Takes ${range}`)),
    rank && h('span', { class: 'rank' }, `${ordinal(rank)} choice`),
  ];
  return hand.holding
    ? h(
        'button',
        {
          type: 'button',
          class: 'vacant',
          'aria-label': `${running > 0 ? 'Move to a new team' : 'Move here'}: ${name}`,
          onclick: () => openAt(name),
          onkeydown: (/** @type {KeyboardEvent} */ event) => onVacantKey(event, name),
          ...target(true, () => openAt(name)),
        },
        content,
      )
    : h('div', { class: 'vacant' }, content);
}

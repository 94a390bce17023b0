// The reading settings in a teacher's words.
/** @import {Choice, Work} from '../core/types.js' */
import { inWords } from '../rules/kinds.js';

/** @type {Record<string, {label: string, options?: [string, string][], example?: string, on?: true}>} */
export const SETTINGS = {
  scores: {
    label: 'The numbers are',
    options: [
      ['rating', 'Ratings: more is better'],
      ['rank', 'Ranks: 1 is best'],
      ['cost', 'Costs: less is better'],
    ],
  },
  scale: { label: 'Scores in words, worst first', example: 'Poor, Fair, Good' },
  blank: {
    label: 'A blank score counts as',
    options: [
      ['zero', 'Zero'],
      ['average', 'That person’s average'],
    ],
  },
  'empty-seat': {
    label: 'An empty seat counts as',
    options: [
      ['average', 'An average teammate'],
      ['zero', 'Zero'],
    ],
  },
  shape: {
    label: 'Layout of the table',
    options: [
      ['none', 'No scores or wishes'],
      ['groups', 'Groups that signed up'],
    ],
  },
  sheet: { label: 'Sheet of the workbook', example: 'Its name or number' },
  encoding: { label: 'Text encoding', example: 'windows-1250' },
  separator: { label: 'Cells are separated by', example: 'comma, semicolon or tab' },
  decimal: {
    label: 'Decimal mark',
    options: [
      ['point', 'Point'],
      ['comma', 'Comma'],
    ],
  },
  mutual: { label: 'A score given one way counts both ways', on: true },
  normalize: { label: 'Even out generous and harsh raters', on: true },
  'ignore-unknown': { label: 'Skip names that match nobody', on: true },
  'no-avoid': { label: 'Ignore all avoid lists', on: true },
  'name-column': { label: 'Who answered', example: 'A column’s header' },
  question: { label: 'Wishes or scores', example: 'A column’s header' },
  'avoid-question': { label: 'People to avoid', example: 'A column’s header' },
  column: { label: 'Column' },
  same: { label: 'Name', example: 'Lizzy=Elizabeth Ray' },

  'team-size': { label: 'Team size', example: '4' },
  'team-count': { label: 'Number of teams', example: '6' },
  'team-sizes': { label: 'Team sizes', example: '4, 4, 2' },
};

/** @param {Choice} choice */
export function describe({ setting, value }) {
  const { label, options, on } = SETTINGS[setting] ?? { label: setting };
  if (on) return label;
  if (setting === 'rule') return inWords(value).text + (value.startsWith('prefer ') ? ', if possible' : '');
  const shown = options?.find(([id]) => id === value)?.[1] ?? value;
  return `${label}: ${setting === 'same' || setting === 'column' ? shown.replace(/=(?=[^=]*$)/, ' → ') : shown}`;
}

/** @param {Work} work @param {...string} settings */
export function given(work, ...settings) {
  return work.settings.filter((choice) => settings.includes(choice.setting));
}

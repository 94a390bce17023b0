// Each kind of rule: what to ask for it, how its line is written, and how a line is put in words.
import { count, listed } from '../core/words.js';

/**
 * @typedef {{column: string, value: string, least: string, most: string, amount: string, people: string[]} & Sitting} Draft
 * @typedef {{person: string, place: string}} Sitting
 * @typedef {'column' | 'numbers' | 'value' | 'range' | 'tolerance' | 'distance' | 'shared' | 'people'} OfTeams
 * @typedef {'sitting' | 'matched' | 'limit'} OfPlaces
 *
 * @typedef {object} Kind
 * @property {string} keyword
 * @property {string} title
 * @property {(OfTeams | OfPlaces)[]} asks
 * @property {boolean} [aboutPlaces] such a rule needs places, and always holds
 * @property {(draft: Draft) => string} write the rest of the line, after the keyword
 * @property {(rest: string) => string} read
 */

/** @type {Kind[]} */
export const KINDS = [
  {
    keyword: 'apart',
    title: 'Keep people apart',
    asks: ['people'],
    write: ({ people }) => joined(people),
    read: (rest) => `Keep ${split(rest)} apart`,
  },
  {
    keyword: 'together',
    title: 'Keep people together',
    asks: ['people'],
    write: ({ people }) => joined(people),
    read: (rest) => `Keep ${split(rest)} together`,
  },
  {
    keyword: 'together-by',
    title: 'Keep households or groups together',
    asks: ['column'],
    write: ({ column }) => column,
    read: (rest) => `Keep people with the same “${rest}” together`,
  },
  {
    keyword: 'spread',
    title: 'Spread evenly over the teams',
    asks: ['column'],
    write: ({ column }) => column,
    read: (rest) => `Spread “${rest}” evenly over the teams`,
  },
  {
    keyword: 'common',
    title: 'Teammates have something in common',
    asks: ['column', 'shared'],
    write: ({ column, amount }) => (Number(amount) > 1 ? `${column}:${amount}` : column),
    read: (rest) => {
      const [, column = rest, least] = /^(.*):([1-9]\d*)$/.exec(rest) ?? [];
      return `Teammates share ${least ? `${least} answers` : 'an answer'} to “${column}”`;
    },
  },
  {
    keyword: 'busy',
    title: 'Teams have a time when nobody is busy',
    asks: ['column', 'shared'],
    write: ({ column, amount }) => (Number(amount) > 1 ? `${column}:${amount}` : column),
    read: (rest) => {
      const [, column = rest, least] = /^(.*):([1-9]\d*)$/.exec(rest) ?? [];
      return `Every team has ${least ? `${least} times` : 'a time'} that nobody lists under “${column}”`;
    },
  },
  {
    keyword: 'never-alone',
    title: 'Nobody is the only one of their kind',
    asks: ['column', 'value'],
    write: ({ column, value }) => `${column}=${value}`,
    read: (rest) => `Nobody ${whose(rest)} is the only one in their team`,
  },
  {
    keyword: 'require',
    title: 'Every team has a number of…',
    asks: ['column', 'value', 'range'],
    write: ({ column, value, least, most }) => `${column}=${value}:${least}..${most}`,
    read: (rest) => {
      const [, trait = rest, least, most] = /^(.*):(\d*)\.\.(\d*)$/.exec(rest) ?? [];
      const amount = !most
        ? `at least ${least}`
        : !least
          ? `at most ${most}`
          : least === most
            ? least
            : `${least} to ${most}`;
      return least || most ? `Every team has ${amount} ${whose(trait)}` : `Every team has ${rest}`;
    },
  },
  {
    keyword: 'balance',
    title: 'Teams have a like average',
    asks: ['numbers', 'tolerance'],
    write: ({ column, amount }) => (amount === '' ? column : `${column}:${amount}`),
    read: (rest) => {
      const [, column = rest, tolerance] = /^(.*):([\d.]+)$/.exec(rest) ?? [];
      return `Every team’s average “${column}” is ${tolerance ? `within ${tolerance} of` : 'as near as can be to'} the class’s`;
    },
  },
  {
    keyword: 'within',
    title: 'Teammates are close in a number, such as age',
    asks: ['numbers', 'distance'],
    write: ({ column, amount }) => `${column}:${amount}`,
    read: (rest) => rest.replace(/^(.*):([^:]*)$/, 'Teammates differ by at most $2 in “$1”'),
  },
  {
    keyword: 'pin',
    title: 'Pin someone to a place',
    asks: ['sitting'],
    aboutPlaces: true,
    write: ({ person, place }) => `${person}=${place}`,
    read: (rest) => rest.replace(/^([^=]*)=(.*)$/, 'Pin $1 to $2'),
  },
  {
    keyword: 'bar',
    title: 'Keep someone from a place',
    asks: ['sitting'],
    aboutPlaces: true,
    write: ({ person, place }) => `${person}=${place}`,
    read: (rest) => rest.replace(/^([^=]*)=(.*)$/, 'Keep $1 from $2'),
  },
  {
    keyword: 'match',
    title: 'People match their place, as in language',
    asks: ['matched'],
    aboutPlaces: true,
    write: ({ column }) => column,
    read: (rest) => `Everyone’s “${rest}” matches their place’s`,
  },
  {
    keyword: 'place-limit',
    title: 'Limit the teams of a supervisor',
    asks: ['limit'],
    aboutPlaces: true,
    write: ({ column, value, amount }) => `${column}:${value || amount}`,
    read: (rest) => {
      const [, column = rest, most = ''] = /^(.*):([^:]*)$/.exec(rest) ?? [];
      const limit = /^\d+$/.test(most) ? count(Number(most), 'team') : `as many teams as “${most}” says`;
      return `Places with the same “${column}” host at most ${limit}`;
    },
  },
];

/** A line of the settings in words, whether it must hold, and whether that can be changed. @param {string} line */
export function inWords(line) {
  const rule = line.replace(/^prefer /, '');
  const kind = KINDS.find(({ keyword }) => rule.startsWith(`${keyword} `));
  const text = kind
    ? kind.read(rule.slice(kind.keyword.length + 1))
    : line.replace(/^new-teammates (.*)/, 'Where possible, teammates from $1 do not meet again');
  return { text, must: rule === line, bends: kind !== undefined && !kind.aboutPlaces };
}

/** @param {string[]} people */
function joined(people) {
  return people.join(people.some((name) => name.includes(',')) ? '; ' : ', ');
}

/** @param {string} names */
function split(names) {
  return listed(names.split(names.includes('; ') ? '; ' : ', '));
}

/** @param {string} trait */
function whose(trait) {
  return trait.replace(/^([^=]*)=(.*)$/, 'whose “$1” is “$2”');
}

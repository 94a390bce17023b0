/** @import {Reading} from '../core/types.js' */

/** The columns that tell something about a person, without those of names, wishes and the like. @param {Reading} reading */
export function factColumns({ attributes, columns, people }) {
  const isAnswer = (/** @type {string} */ header) =>
    columns.some((column) => column.header === header && column.role !== 'attribute');
  const areNames = (/** @type {string[]} */ values) =>
    2 * values.filter((value, person) => value === people[person]).length > people.length;
  return attributes.filter(({ header, values }) => !isAnswer(header) && !areNames(values));
}

/** The operators and the formats, as the engine declares them. */
import { call } from './api.js';

/**
 * @typedef {{name: string, help: string, type: string, choices: string[], orElse: string, required: boolean, min?: number, max?: number}} Field
 * @typedef {{name: string, aliases: string[], family: string, help: string, takesRegion: boolean, example: Record<string, string>, fields: Field[]}} Operator
 * @typedef {{name: string, help: string, isLossy: boolean}} Format
 */

/** @type {{operators: Operator[], formats: Format[]}} */
export const { operators, formats } = await call('catalogue');

/** @param {string} name */
export function operatorNamed(name) {
  const found = operators.find((operator) => operator.name === name);
  if (!found) throw new Error(`There is no operator '${name}'.`);
  return found;
}

/** @param {string} text */
const bare = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/**
 * How well an operator answers a query: lower is better.
 * @param {Operator} operator
 * @param {string} query
 */
function distance({ name, aliases, family, help }, query) {
  const [names, wanted] = [[name, ...aliases].map(bare), bare(query)];
  const text = `${name} ${family} ${help}`.toLowerCase();
  const tests = [
    names.includes(wanted),
    names.some((each) => each.startsWith(wanted)),
    names.some((each) => each.includes(wanted)),
    query.toLowerCase().split(/\s+/).every((word) => text.includes(word)),
  ];
  return tests.indexOf(true);
}

/** @param {string} query the best matches come first */
export function search(query) {
  return operators
    .map((operator) => ({ operator, distance: distance(operator, query) }))
    .filter((match) => match.distance >= 0)
    .sort((a, b) => a.distance - b.distance)
    .map((match) => match.operator);
}

/**
 * One key for the ways in which sources spell a city: "St. Louis" and "Saint Louis", "McAllen" and "Mcallen".
 * @param {string} name
 * @param {string} stateCode
 */
export function placeKey(name, stateCode) {
  const letters = name
    .normalize('NFD')
    .toLowerCase()
    .replace(/\bst\b/g, 'saint')
    .replace(/\bft\b/g, 'fort')
    .replace(/\bmt\b/g, 'mount')
    .replace(/[^a-z]/g, '');
  return `${letters} ${stateCode}`;
}

/** Text in the form of an id: "Cube map +X" is `cube-map-plus-x`. An id stays as it is. */
export const slugOf = (text: string): string =>
  (
    text
      .toLowerCase()
      .replaceAll('+', ' plus ')
      .replaceAll('−', ' minus ')
      .match(/[\p{L}\p{N}]+/gu) ?? []
  ).join('-');

// The filing's own pages: those within a report, or any that the server is asked for.

import { server } from "./server.js";

/**
 * @param {Embedded} embedded
 * @returns {PageSource}
 */
export function embeddedPages({ pages }) {
  return { has: (index) => index in pages, load: async (index) => pages[index] };
}

/**
 * Asks once for each key, unless the asking fails.
 * @template Value
 * @param {(index: number) => Promise<Value>} fetchOne
 * @returns {(index: number) => Promise<Value>}
 */
function remembering(fetchOne) {
  /** @type {Map<number, Promise<Value>>} */
  const known = new Map();
  return (index) => {
    const value = known.get(index) ?? fetchOne(index);
    known.set(index, value);
    value.catch(() => known.delete(index));
    return value;
  };
}

/**
 * Gives a source for each review of a filing. Its marks may change, but its pictures do not.
 * @param {number} id
 * @returns {() => PageSource}
 */
export function servedPages(id) {
  const pictureOf = remembering(async (index) =>
    URL.createObjectURL(await server.picture(id, index)),
  );
  return () => ({
    has: () => true,
    load: remembering(async (index) => {
      const page = await server.page(id, index);
      // Without its picture, a page is shown as it was read.
      const picture = page.paper ? await pictureOf(index).catch(() => undefined) : undefined;
      return { ...page, picture };
    }),
  });
}

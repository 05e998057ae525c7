// The place in the page is in its address, so that reloading and Back both work.

/** @returns {Route} */
export function currentRoute() {
  const parts = new URLSearchParams(location.hash.slice(1));
  /** @param {string} name */
  const numberOf = (name) => (/^\d+$/.test(parts.get(name) ?? "") ? Number(parts.get(name)) : null);
  return {
    filing: numberOf("filing"),
    view: parts.get("view") ?? "summary",
    finding: parts.get("finding") ?? undefined,
    page: numberOf("page"),
    figure: numberOf("figure"),
  };
}

/**
 * Within the filing that is shown, unless the route names another or none.
 * @param {Route} route
 */
export function addressOf(route) {
  const parts = Object.entries({ filing: currentRoute().filing, ...route })
    .filter(([, value]) => value !== null && value !== undefined)
    .map(([name, value]) => [name, String(value)]);
  return `#${new URLSearchParams(parts)}`;
}

/** @param {Route} route */
export function goTo(route) {
  location.hash = addressOf(route);
}

// All that a reader has chosen lives after the # of the address, so any view can be linked to.

/** `q` is the search, `check` the open row, and every other key a facet's. */
export type View = Record<string, string | undefined>;

export function linkTo(view: View): string {
  const chosen = Object.entries(view).filter((entry): entry is [string, string] => Boolean(entry[1]));
  return `#${new URLSearchParams(chosen).toString().replaceAll('%2F', '/') || 'checks'}`;
}

export function currentView(): View {
  return Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
}

/** Updates the address without adding an entry to the browser's history. */
export function rememberView(view: View): void {
  try {
    history.replaceState(null, '', linkTo(view));
  } catch {
    // A sandboxed frame refuses, and so does Safari when called often; the page works without it.
  }
}

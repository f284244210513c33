/** A heading of a spec text. */
export interface Section {
  heading: string;
  /** GitHub's anchor of the heading: what a @ref: tag names. */
  anchor: string;
  /** The sections of earlier texts whose content this one states again, each as `v2/anchor`. */
  repeats: string[];
  /** Set if the section states nothing that a check could test, to the reason. */
  untestable?: string;
}

export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^a-z0-9 -]/g, '')
    .replaceAll(' ', '-');
}

export function testable(heading: string, ...repeats: string[]): Section {
  return { heading, anchor: anchorOf(heading), repeats };
}

export function untestable(heading: string, why: string): Section {
  return { ...testable(heading), untestable: why };
}

/** Sections that an earlier text has under the same headings. */
export function repeated(earlier: string, headings: string[]): Section[] {
  return headings.map((heading) => testable(heading, `${earlier}/${anchorOf(heading)}`));
}

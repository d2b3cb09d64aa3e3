// Shows the findings that match a filter, a page at a time. The markup is the only data there is.

const FIRST_ROWS = 5;
const FURTHER_ROWS = 200;
const GROUPS_OPENED_BY_A_FILTER = 5;

const formatCount = (count) => count.toLocaleString("en-US");

/** One finding. */
class Row {
  #text;

  constructor(element) {
    this.element = element;
    Object.assign(this, element.dataset);
  }

  /** Read at the first search, so that opening the page does not pay for it. */
  get text() {
    return (this.#text ??= this.element.textContent.toLowerCase());
  }

  matches({ severities, state, jar, pair }) {
    const gates = !this.state || this.state === "new";
    return (
      severities.includes(gates ? this.severity : this.state) &&
      (!state || this.state === state) &&
      (!jar || this.from === jar || this.to === jar) &&
      (!pair || (this.from === pair.from && this.to === pair.to))
    );
  }
}

/** The findings under one heading. */
class Group {
  constructor(element) {
    this.element = element;
    this.startsOpen = element.open;
    this.tally = element.querySelector(".tally");
    this.rows = Array.from(element.querySelector(".findings").children, (item) => new Row(item));
    this.text = Array.from(element.querySelectorAll("h3, .meaning, .advice"), (part) => part.textContent)
      .join(" ")
      .toLowerCase();
    if (this.rows.length > FIRST_ROWS) {
      this.more = element.appendChild(document.createElement("button"));
      this.more.className = "more";
      this.more.addEventListener("click", () => this.#showMore());
    }
  }

  apply(filter) {
    const words = filter.words.filter((word) => !this.text.includes(word));
    const candidates = !filter.rule || filter.rule === this.element.dataset.rule ? this.rows : [];
    this.matching = candidates.filter((row) => row.matches(filter) && words.every((word) => row.text.includes(word)));
    this.element.hidden = this.matching.length === 0;
    const part = this.matching.length < this.rows.length ? `${formatCount(this.matching.length)} of ` : "";
    this.tally.textContent = part + formatCount(this.rows.length);
    this.#showFirst(FIRST_ROWS);
  }

  #showFirst(limit) {
    this.limit = limit;
    const shown = new Set(this.matching.slice(0, limit));
    this.rows.forEach((row) => row.element.toggleAttribute("hidden", !shown.has(row)));
    if (this.more) {
      const left = this.matching.length - shown.size;
      this.more.hidden = left === 0;
      this.more.textContent =
        left > FURTHER_ROWS ? `Show ${FURTHER_ROWS} more of ${formatCount(left)}` : `Show ${left} more`;
    }
  }

  #showMore() {
    const next = this.matching[this.limit].element;
    this.#showFirst(this.limit + FURTHER_ROWS);
    next.tabIndex = -1;
    next.focus({ preventScroll: true });
  }
}

/** All groups of the page. */
class Listing {
  constructor(element) {
    this.sections = element.querySelectorAll(".groups");
    this.groups = Array.from(element.querySelectorAll(".group"), (group) => new Group(group));
    this.size = this.groups.reduce((sum, group) => sum + group.rows.length, 0);
  }

  /** Returns how many findings match. */
  apply(filter) {
    this.groups.forEach((group) => group.apply(filter));
    const visible = this.groups.filter((group) => group.matching.length > 0);
    visible.forEach((group, index) => {
      group.element.open = filter.narrows ? index < GROUPS_OPENED_BY_A_FILTER : group.startsOpen;
    });
    this.sections.forEach((section) => (section.hidden = !section.querySelector(".group:not([hidden])")));
    return visible.reduce((sum, group) => sum + group.matching.length, 0);
  }

  setAllOpen(open) {
    this.groups.forEach((group) => (group.element.open = open));
  }
}

// Turns the filter bar and the picture of jars into a filter for the list.

/** The controls, and the pair of jars that was chosen in the picture. */
class Controls {
  #form = document.getElementById("filters");
  #fields = this.#form.elements;
  #status = document.getElementById("matches");
  #links = document.querySelectorAll("#picture a");
  #listing;
  #pair = null;

  constructor(listing) {
    this.#listing = listing;
    this.#fields.text.addEventListener("input", () => this.#update());
    for (const choice of this.#form.querySelectorAll("select, [type=checkbox]")) {
      choice.addEventListener("change", () => this.#update());
    }
    this.#form.addEventListener("submit", (event) => event.preventDefault());
    this.#fields.pair.addEventListener("click", () => this.#dropPair());
    this.#fields.clear.addEventListener("click", () => this.#choose({}));
    this.#fields.expand.addEventListener("click", () => listing.setAllOpen(true));
    this.#fields.collapse.addEventListener("click", () => listing.setAllOpen(false));
    this.#links.forEach((link) => link.addEventListener("click", (event) => this.#follow(link, event)));
    document.addEventListener("keydown", (event) => this.#searchOnSlash(event));
    this.#update();
  }

  #read() {
    const boxes = Array.from(this.#form.querySelectorAll("[name=severity]"));
    const severities = boxes.filter((box) => box.checked).map((box) => box.value);
    const words = this.#fields.text.value.toLowerCase().split(/\s+/).filter(Boolean);
    const choices = {
      rule: this.#fields.rule.value,
      state: this.#fields.state.value,
      jar: this.#fields.jar.value,
      pair: this.#pair,
    };
    const narrows = words.length > 0 || severities.length < boxes.length || Object.values(choices).some(Boolean);
    return { ...choices, severities, words, narrows };
  }

  #update() {
    const filter = this.#read();
    const count = this.#listing.apply(filter);
    const total = formatCount(this.#listing.size);
    this.#status.textContent = filter.narrows ? `${formatCount(count)} of ${total} match` : `${total} in all`;
    document.getElementById("no-match").hidden = count > 0;
    this.#fields.clear.hidden = !filter.narrows;
    this.#fields.pair.hidden = !filter.pair;
    this.#fields.pair.textContent = filter.pair ? `${filter.pair.from} \u2192 ${filter.pair.to}` : "";
    for (const link of this.#links) {
      const { from, to, jar } = link.dataset;
      const chosen = jar ? jar === filter.jar : from === filter.pair?.from && to === filter.pair?.to;
      link.ariaCurrent = chosen ? "true" : null;
    }
  }

  /** Starts afresh, so that an earlier filter cannot hide what was asked for. */
  #choose({ from, to, jar }) {
    this.#form.reset();
    this.#pair = from ? { from, to } : null;
    this.#fields.jar.value = jar ?? "";
    this.#update();
    this.#status.focus({ preventScroll: true });
  }

  #dropPair() {
    this.#pair = null;
    this.#update();
    this.#status.focus({ preventScroll: true });
  }

  #follow(link, event) {
    event.preventDefault();
    if (link.ariaCurrent) {
      this.#choose({});
      link.focus();
    } else {
      this.#choose(link.dataset);
      document.querySelector(".group:not([hidden]) > summary").scrollIntoView({ block: "center" });
    }
  }

  #searchOnSlash(event) {
    if (event.key === "/" && !event.ctrlKey && !event.metaKey && !event.target.matches("[type=search], select")) {
      event.preventDefault();
      this.#fields.text.focus();
    }
  }
}

document.addEventListener("DOMContentLoaded", () => {
  document.documentElement.classList.add("ready");
  const listing = document.getElementById("listing");
  if (listing) {
    new Controls(new Listing(listing));
  }
});

// Plays a trace. Each mark knows the steps at which it shows, so any step is drawn directly.

/** Some of the styles in lib/draw/scene.hpp. */
const Style = { input: 0, muted: 1, secondary: 3 };

class Player {
  /** @param {Scene} scene @param {() => void} onStep */
  constructor(scene, onStep) {
    this.scene = scene;
    this.onStep = onStep;
    this.step = 0;
    this.last = scene.trace.steps.length - 1;
    this.timer = 0;
    this.scrubber = /** @type {HTMLInputElement} */ (element("scrubber"));
    this.speed = /** @type {HTMLSelectElement} */ (element("speed"));

    document.documentElement.classList.add("trace");
    element("player").hidden = false;
    element("lists").hidden = scene.trace.lists.length === 0;
    element("follow-label").hidden = !scene.spatial;
    this.scrubber.max = String(this.last);
    this.scrubber.oninput = () => this.jump(Number(this.scrubber.value));
    element("first").onclick = () => this.jump(0);
    element("back").onclick = () => this.jump(this.step - 1);
    element("play").onclick = () => this.toggle();
    element("next").onclick = () => this.jump(this.step + 1);
    element("last").onclick = () => this.jump(this.last);
  }

  /** @returns {Record<string, () => void>} */
  keys() {
    return {
      " ": () => this.toggle(),
      ArrowLeft: () => this.jump(this.step - 1),
      ArrowRight: () => this.jump(this.step + 1),
      PageUp: () => this.jump(this.phaseStart(this.step - 1)),
      PageDown: () => this.jump(this.phaseEnd(this.step) + 1),
      Home: () => this.jump(0),
      End: () => this.jump(this.last),
    };
  }

  /** @param {number} step */
  phaseStart(step) {
    const { steps } = this.scene.trace;
    while (step > 0 && steps[step - 1].phase === steps[step].phase) --step;
    return step;
  }

  /** @param {number} step */
  phaseEnd(step) {
    const { steps } = this.scene.trace;
    while (step < this.last && steps[step + 1].phase === steps[step].phase) ++step;
    return step;
  }

  /** @param {number} step */
  show(step) {
    this.step = clamp(step, 0, this.last);
    const { phase, caption } = this.scene.trace.steps[this.step];
    element("phase").textContent = phase;
    element("caption").textContent = caption;
    element("counter").textContent = `${this.step + 1} / ${this.last + 1}`;
    this.scrubber.value = String(this.step);
    this.showLists();
    this.onStep();
  }

  /** @param {number} step */
  jump(step) {
    this.pause();
    this.show(step);
  }

  pause() {
    clearTimeout(this.timer);
    this.timer = 0;
    element("play").textContent = "Play";
  }

  toggle() {
    if (this.timer) return this.pause();
    element("play").textContent = "Pause";
    this.advance(this.step === this.last ? 0 : this.step + 1);
  }

  /** @param {number} step */
  advance(step) {
    this.show(step);
    if (this.step === this.last) return this.pause();
    this.timer = setTimeout(() => this.advance(step + 1), 1200 / Number(this.speed.value));
  }

  /** The dots that this step's caption speaks of. */
  named() {
    const { dots, steps } = this.scene.trace;
    return steps[this.step].named.map((i) => dots[i]);
  }

  /** @param {Mark[]} marks */
  showing(marks) {
    return marks.filter(([, from, until]) => from <= this.step && this.step < until);
  }

  /** Writes the lists of this step beside the picture. */
  showLists() {
    const { looks, trace } = this.scene;
    element("lists").replaceChildren();
    for (const { name, marks } of trace.lists) {
      const [heading, list] = [document.createElement("h2"), document.createElement("ol")];
      heading.textContent = name;
      element("lists").append(heading, list);
      // A Map keeps the place of a key's first entry, and the value of its last.
      const styles = new Map(this.showing(marks).map(([style, , , , [i]]) => [i, style]));
      for (const [i, style] of styles) {
        const item = list.appendChild(document.createElement("li"));
        item.textContent = trace.dots[i].text;
        item.style.borderColor = looks[style].ink;
        if (style === Style.muted) item.className = "popped";
        else if (style !== Style.input) item.style.background = fillOf(looks[style]);
        if (style === Style.secondary) item.className = "in-hand";
      }
    }
    for (const list of element("lists").querySelectorAll("ol")) {
      const inView = list.querySelector(".in-hand") ?? list.lastElementChild;
      if (inView instanceof HTMLElement) list.scrollTop = inView.offsetTop - list.clientHeight / 2;
    }
  }

  /** The marks of this step, in layers from the bottom up. @returns {Layer[]} */
  layers() {
    const { groupInks, looks, opacity, trace } = this.scene;
    const inks = [...groupInks, undefined];
    /** @type {Layer[]} */
    const layers = looks.flatMap(({ radius, width }, style) =>
      inks.flatMap((ink) => [false, true].map((dashed) => ({
        style, ink, dashed, radius: radius * trace.scale, width: width * trace.scale,
        opacity: ink ? opacity.group : opacity.polygon,
        polygons: [], segments: [], dots: [], labels: [],
      }))));
    for (const [style, , , dashed, corners, group] of this.showing(trace.marks)) {
      const ink = group < 0 ? groupInks.length : group % groupInks.length;
      const layer = layers[2 * (style * inks.length + ink) + Number(dashed)];
      const chain = corners.map((i) => trace.dots[i].at);
      if (chain.length === 1) layer.dots.push(trace.dots[corners[0]]);
      else if (chain.length === 2) layer.segments.push(chain);
      else layer.polygons.push([chain]);
    }
    if (this.scene.layers.every((layer) => layer.labels.length === 0)) layers[0].labels = this.named();
    return layers;
  }
}

// Appended to a page by browser_test.cpp. It works the page through its controls, looks at the
// canvas, and leaves its verdict in the document.

/** @type {string[]} */
const faults = [];
window.addEventListener("error", (event) => faults.push(event.message));

/** @type {(holds: boolean, claim: string) => void} */
const check = (holds, claim) => void (holds || faults.push(`not so: ${claim}`));
/** @type {(id: string) => any} */
const byId = (id) => document.getElementById(id);
/** @type {(milliseconds: number) => Promise<void>} */
const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
/** @type {(key: string) => boolean} */
const press = (key) =>
  document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
const stepShown = () => parseInt(byId("counter").textContent, 10);

/** How many pixels are painted, and their mean x. */
function ink() {
  const { width, height } = byId("canvas");
  const { data } = byId("canvas").getContext("2d").getImageData(0, 0, width, height);
  let count = 0;
  let x = 0;
  for (let i = 0; i < width * height; ++i) {
    if (data[4 * i + 3] < 64) continue;
    count += 1;
    x += i % width;
  }
  return { count, x: x / count };
}

/** @typedef {{count: number, x: number}} Ink */
/** @type {(a: Ink, b: Ink) => boolean} */
const alike = (a, b) => Math.abs(a.count - b.count) < 0.01 * a.count && Math.abs(a.x - b.x) < 1;

/** From the canvas's middle. @param {string} type @param {number} x @param {number} y */
function point(type, x, y, pointerId = 1) {
  const { left, top, width, height } = byId("canvas").getBoundingClientRect();
  const place = { clientX: left + width / 2 + x, clientY: top + height / 2 + y, bubbles: true };
  byId("canvas").dispatchEvent(
    type === "wheel"
      ? new WheelEvent(type, { ...place, deltaY: 200 })
      : new PointerEvent(type, { ...place, pointerId }));
}

/** The texts that a repaint writes on the canvas, and its widest line. */
function repainted() {
  const pen = byId("canvas").getContext("2d");
  const { fillText, stroke } = CanvasRenderingContext2D.prototype;
  const seen = { texts: new Set(), widest: 0 };
  pen.fillText = (/** @type {[string, number, number]} */ ...call) => {
    seen.texts.add(call[0]);
    fillText.apply(pen, call);
  };
  pen.stroke = () => {
    seen.widest = Math.max(seen.widest, pen.lineWidth);
    stroke.apply(pen);
  };
  press("0");
  delete pen.fillText;
  delete pen.stroke;
  return seen;
}

/** For Graham's scan. Each list has its numbers. */
function checkLists() {
  const lists = () => [...document.querySelectorAll("#lists ol")].map((list) =>
    [...list.children].map((item) => item.textContent));
  press("End");
  const [sorted, stack, popped] = lists();
  check(sorted.length === 12 && stack.length + popped.length === 12, "the lists have every point");
  check(String(sorted.filter((i) => !popped.includes(i))) === String(stack), "the stack is in order");
  press("Home");
  check(lists().flat().length === 0, "the lists start empty");
}

/** @param {boolean} spatial */
function checkView(spatial) {
  const start = ink();
  check(start.count > 10000, "the hull is painted");
  // Of a grid of 3 by 3 by 3, 19 points are in sight. The compass has three labels too.
  check(repainted().texts.size === (spatial ? 19 + 3 : 9), "just the points in sight have labels");
  point("pointerdown", 0, 0);
  point("pointermove", 60, 20);
  point("pointerup", 60, 20);
  const dragged = ink();
  if (spatial) check(!alike(start, dragged) && dragged.x - start.x < 30, "dragging rotates");
  else check(Math.abs(dragged.x - start.x - 60) < 2, "dragging pans");
  point("pointermove", -100, 0);
  check(alike(ink(), dragged), "letting go ends the drag");
  byId("reset").click();
  check(alike(ink(), start), "Reset restores the view");

  point("wheel", 0, 0);
  check(ink().count < 0.6 * start.count, "the wheel zooms");
  press("0");
  press("-");
  check(ink().count < 0.7 * start.count, "the minus key zooms out");
  byId("zoom-in").click();
  check(alike(ink(), start), "the plus button zooms in");
  point("pointerdown", 0, 0);
  point("pointerdown", 100, 0, 2);
  point("pointermove", 50, 0, 2);
  point("pointerup", 0, 0);
  point("pointerup", 50, 0, 2);
  check(ink().count < 0.4 * start.count, "pinching zooms");

  press("0");
  point("pointermove", 2, 2);
  const tip = byId("tip");
  check(!tip.hidden && /^point \d+ \(1, 1/.test(tip.textContent), "a tip names the centre");
}

async function checkPlayer() {
  const count = Number(byId("scrubber").max) + 1;
  const opening = byId("caption").textContent;
  const start = ink();
  byId("back").click();
  check(stepShown() === 1, "nothing comes before the first step");
  byId("next").click();
  check(stepShown() === 2 && byId("caption").textContent !== opening, "a step has its caption");
  press("ArrowRight");
  press("ArrowRight");
  press("ArrowLeft");
  check(stepShown() === 3, "the arrows step");
  const phase = byId("phase").textContent;
  press("PageDown");
  check(byId("phase").textContent !== phase, "Page Down goes to the next phase");
  press("End");
  check(stepShown() === count && ink().count > 4 * start.count, "End shows the hull");
  check(parseFloat(getComputedStyle(byId("caption")).fontSize) >= 18, "a caption is large");
  check(repainted().widest > 2, "a line is wide");
  if (byId("follow-label").hidden) checkLists();
  byId("scrubber").value = 4;
  byId("scrubber").dispatchEvent(new Event("input"));
  check(stepShown() === 5, "the scrubber moves");

  byId("first").click();
  byId("play").click();
  await wait(3000);
  check(stepShown() === 4 && byId("play").textContent === "Pause", "Play plays");
  press(" ");
  await wait(3000);
  check(stepShown() === 4, "Space pauses");
  byId("speed").value = "40";
  press(" ");
  await wait(40 * count);
  check(stepShown() === count && byId("play").textContent === "Play", "playing stops at the end");
}

window.addEventListener("load", async () => {
  try {
    check(document.title === document.querySelector("h1")?.textContent, "the title stays text");
    check(document.scripts.length === 3, "no text became a script");
    check(performance.getEntriesByType("resource").length === 0, "nothing else is loaded");
    if (byId("player").hidden) checkView(byId("hint").textContent.includes("rotate"));
    else await checkPlayer();
  } catch (error) {
    faults.push(String(error));
  }
  const verdict = document.body.appendChild(document.createElement("output"));
  verdict.textContent = faults.join("; ") || `${byId("player").hidden ? "view" : "player"} works`;
});

// Joins the view, the painter and the player to the mouse, the keyboard and touch.

/** @type {Scene} */
const scene = JSON.parse(element("scene").textContent ?? "");
const canvas = /** @type {HTMLCanvasElement} */ (element("canvas"));
const follow = /** @type {HTMLInputElement} */ (element("follow"));
const view = new View(scene);
const painter = new Painter(canvas, scene, view);
const player = scene.trace.steps.length > 0 ? new Player(scene, onStep) : null;
let turning = 0;

function repaint() {
  element("tip").hidden = true;
  painter.paint([...scene.layers, ...(player?.layers() ?? [])]);
}

function onStep() {
  repaint();
  const subject = player?.named()[0];
  if (subject && scene.spatial && follow.checked) bringToFront(subject.at);
}

/** Turns the view until the position is on the near side. @param {Position} p */
function bringToFront(p) {
  const length = Math.hypot(...p);
  if (length === 0 || view.turned(p)[2] / length > 0.55) return;
  const { yaw, pitch } = view;
  // A little from the side, since a cone seen from its tip looks flat.
  const aside = Math.atan2(p[0], -p[1]) - yaw;
  const yawBy = Math.atan2(Math.sin(aside), Math.cos(aside));
  const yawTo = yaw + yawBy - clamp(yawBy, -0.55, 0.55);
  const pitchTo = 0.7 * Math.asin(p[2] / length);
  const frames = matchMedia("(prefers-reduced-motion: reduce)").matches ? 1 : 24;
  /** @type {(frame: number) => void} */
  const turn = (frame) => {
    const share = (1 - Math.cos((Math.PI * frame) / frames)) / 2;
    view.aim(yaw + (yawTo - yaw) * share, pitch + (pitchTo - pitch) * share);
    repaint();
    if (frame < frames) turning = setTimeout(() => turn(frame + 1), 16);
  };
  clearTimeout(turning);
  turn(1);
}

/** Rotates a solid, or else pans. @param {number} dx @param {number} dy */
function drag(dx, dy, pans = !scene.spatial) {
  clearTimeout(turning);
  if (pans) {
    view.pan(dx, dy);
  } else {
    follow.checked = false;
    view.aim(view.yaw - dx / 140, view.pitch + dy / 140);
  }
  repaint();
}

/** @param {number} factor @param {number} [x] @param {number} [y] */
function zoom(factor, x, y) {
  view.zoomBy(factor, x, y);
  repaint();
}

function resetView() {
  clearTimeout(turning);
  view.reset();
  repaint();
}

/** Names the dot under the pointer. @param {number} x @param {number} y */
function showTip(x, y) {
  const tip = element("tip");
  let nearest = 10;
  tip.textContent = "";
  for (const { at, text } of scene.layers.flatMap((layer) => layer.dots)) {
    const [dotX, dotY] = view.pixel(at);
    const distance = Math.hypot(dotX - x, dotY - y);
    if (distance >= nearest) continue;
    nearest = distance;
    tip.textContent = text;
  }
  tip.hidden = tip.textContent === "";
  tip.style.left = "0";
  tip.style.left = `${Math.max(Math.min(x + 12, view.width - tip.offsetWidth - 4), 0)}px`;
  tip.style.top = `${y > 40 ? y - 32 : y + 16}px`;
}

function listenToPointers() {
  /** @type {Map<number, [number, number]>} */
  const pressed = new Map();
  /** @type {(event: MouseEvent) => [number, number]} */
  const placeOf = (event) => {
    const { left, top } = canvas.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  };
  canvas.onpointerdown = (event) => {
    if (event.button === 0) pressed.set(event.pointerId, placeOf(event));
  };
  window.onpointerup = window.onpointercancel = (event) => pressed.delete(event.pointerId);
  window.onpointermove = (event) => {
    const [x, y] = placeOf(event);
    const before = pressed.get(event.pointerId);
    if (!before) return showTip(x, y);
    pressed.set(event.pointerId, [x, y]);
    const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
    if (!other) return drag(x - before[0], y - before[1], event.shiftKey || !scene.spatial);
    const gapBefore = Math.hypot(before[0] - other[0], before[1] - other[1]);
    if (gapBefore > 0) zoom(Math.hypot(x - other[0], y - other[1]) / gapBefore, ...other);
  };
  canvas.onwheel = (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    zoom(Math.exp(-pixels / 500), ...placeOf(event));
  };
  canvas.ondblclick = element("reset").onclick = resetView;
  element("zoom-in").onclick = () => zoom(1.3);
  element("zoom-out").onclick = () => zoom(1 / 1.3);
}

function listenToKeys() {
  /** @type {Record<string, () => void>} */
  const viewKeys = {
    ArrowLeft: () => drag(-20, 0),
    ArrowRight: () => drag(20, 0),
    ArrowUp: () => drag(0, -20),
    ArrowDown: () => drag(0, 20),
    "+": () => zoom(1.3),
    "=": () => zoom(1.3),
    "-": () => zoom(1 / 1.3),
    0: resetView,
  };
  window.onkeydown = (event) => {
    const forControl = event.target instanceof HTMLSelectElement || event.target === follow;
    if (event.ctrlKey || event.metaKey || event.altKey || forControl) return;
    const action = (event.shiftKey ? null : player?.keys()[event.key]) ?? viewKeys[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  };
}

function fillLegend() {
  for (const { style, shape, name } of scene.legend) {
    const look = scene.looks[style];
    const swatch = document.createElement("i");
    swatch.className = shape;
    swatch.style.color = look.ink;
    swatch.style.background = shape === "area" ? fillOf(look) : look.ink;
    if (shape === "groups") swatch.style.background = `conic-gradient(${scene.groupInks})`;
    element("legend").appendChild(document.createElement("li")).append(swatch, name);
  }
}

element("hint").textContent = `Drag to ${scene.spatial ? "rotate" : "pan"}, scroll to zoom`;
fillLegend();
listenToPointers();
listenToKeys();
new ResizeObserver(repaint).observe(canvas);

// page.html#12 opens at step 12.
window.onhashchange = () => player?.jump((parseInt(location.hash.slice(1), 10) || 1) - 1);
window.dispatchEvent(new HashChangeEvent("hashchange"));
repaint();

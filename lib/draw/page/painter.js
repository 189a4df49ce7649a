// Paints layers on the canvas. A solid is painted from the back: hidden edges, whatever lies inside
// or behind, the faces that look at the viewer, and last what lies in front of those.

/** @typedef {{layer: Layer, ring: Position[], normal: Position, depth: number}} Face */

/** Newell's normal, of length 1 unless the ring has no area. @param {Position[]} ring */
function normalOf(ring) {
  const normal = [0, 0, 0];
  ring.forEach((a, i) => {
    const b = ring[(i + 1) % ring.length];
    normal[0] += (a[1] - b[1]) * (a[2] + b[2]);
    normal[1] += (a[2] - b[2]) * (a[0] + b[0]);
    normal[2] += (a[0] - b[0]) * (a[1] + b[1]);
  });
  const length = Math.hypot(...normal) || 1;
  return normal.map((value) => value / length);
}

/** Whether a pixel is inside a ring of pixels. @param {number[][]} ring @param {number[]} pixel */
function encloses(ring, [x, y]) {
  const toTheRight = ring.filter(([ax, ay], i) => {
    const [bx, by] = ring[(i + 1) % ring.length];
    return ay > y !== by > y && x < ax + ((bx - ax) * (y - ay)) / (by - ay);
  });
  return toTheRight.length % 2 === 1;
}

/** From the look's shadow at 0 to its full light at 1. @param {Look} look */
function fillOf(look, brightness = 1) {
  const levels = look.shadow.map((dark, i) => Math.round(dark + (look.fill[i] - dark) * brightness));
  return `rgb(${levels.join()})`;
}

/** The size of a label, in pixels, at which lines and dots have the sizes of their looks. */
const plainLabelSize = 12;

class Painter {
  /** @param {HTMLCanvasElement} canvas @param {Scene} scene @param {View} view */
  constructor(canvas, scene, view) {
    this.canvas = canvas;
    this.pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    this.scene = scene;
    this.view = view;
  }

  /** @param {Layer[]} layers */
  paint(layers) {
    const { canvas, pen, view } = this;
    const labelSize = parseFloat(getComputedStyle(canvas).fontSize);
    view.resize(canvas.clientWidth, canvas.clientHeight, labelSize / plainLabelSize);
    canvas.width = Math.round(view.width * devicePixelRatio);
    canvas.height = Math.round(view.height * devicePixelRatio);
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.lineCap = pen.lineJoin = "round";
    pen.textAlign = "center";
    pen.font = `${labelSize}px system-ui, Helvetica, Arial, sans-serif`;
    if (this.scene.spatial) {
      const faces = this.sortFaces(layers);
      this.solid(layers, faces);
      this.compass();
      this.labels(layers, faces);
    } else {
      layers.forEach((layer) => this.polygons(layer));
      layers.forEach((layer) => this.segments(layer, layer.segments));
      layers.forEach((layer) => this.dots(layer, layer.dots));
      this.labels(layers, []);
    }
  }

  /** @param {Position[][]} chains @param {boolean} closed */
  outline(chains, closed) {
    this.pen.beginPath();
    for (const chain of chains) {
      this.pen.moveTo(...this.view.pixel(chain[0]));
      for (let i = 1; i < chain.length; ++i) this.pen.lineTo(...this.view.pixel(chain[i]));
      // closePath takes time in proportion to the whole path so far.
      if (closed) this.pen.lineTo(...this.view.pixel(chain[0]));
    }
  }

  /** @param {Layer} layer */
  inkOf(layer) {
    return layer.ink ?? this.scene.looks[layer.style].ink;
  }

  /** @param {Layer} layer */
  stroke(layer, opacity = 1, weight = 1) {
    this.pen.globalAlpha = opacity;
    this.pen.strokeStyle = this.inkOf(layer);
    this.pen.lineWidth = layer.width * this.view.unit * weight * (layer.dashed ? 0.6 : 1);
    this.pen.setLineDash(layer.dashed ? [5 * this.view.unit] : []);
    this.pen.stroke();
  }

  /** @param {string} colour */
  fill(colour, opacity = 1) {
    this.pen.globalAlpha = opacity;
    this.pen.fillStyle = colour;
    this.pen.fill("evenodd");
  }

  /** @param {Layer} layer */
  polygons(layer) {
    const { cellFills, looks } = this.scene;
    const own = layer.ink ?? fillOf(looks[layer.style]);
    layer.polygons.forEach((polygon, i) => {
      this.outline(polygon, true);
      this.fill(layer.colours?.length ? cellFills[layer.colours[i]] : own, layer.opacity);
      this.stroke(layer);
    });
  }

  /** @param {Layer} layer @param {Position[][]} segments */
  segments(layer, segments) {
    this.outline(segments, false);
    this.stroke(layer);
  }

  /** @param {Layer} layer @param {Label[]} dots */
  dots(layer, dots) {
    for (const { at } of dots) {
      this.pen.beginPath();
      this.pen.arc(...this.view.pixel(at), layer.radius * this.view.unit, 0, 2 * Math.PI);
      this.fill(this.inkOf(layer));
    }
  }

  /** Whether a face stands between it and the viewer. @param {Position} p @param {Face[]} faces */
  isHidden(p, faces) {
    const { scene, view } = this;
    return faces.some(({ normal, ring }) =>
      dot(normal, ring[0]) - dot(normal, p) >= scene.leastHiddenDepth &&
      encloses(ring.map((corner) => view.pixel(corner)), view.pixel(p)));
  }

  /** @param {Layer[]} layers @param {Face[]} faces  those that look at the viewer */
  labels(layers, faces) {
    const { pen, view } = this;
    pen.globalAlpha = 1;
    pen.setLineDash([]);
    pen.strokeStyle = "#f8fafccc";
    pen.lineWidth = 3 * view.unit;
    for (const layer of layers) {
      pen.fillStyle = this.scene.looks[layer.style].ink;
      for (const { at, text, side } of layer.labels) {
        if (this.isHidden(at, faces)) continue;
        const [x, y] = view.pixel(at);
        const [right, up] = view.turned(side ?? at);
        const angle = Math.atan2(up, right);
        const reach = 8 * view.unit + pen.measureText(text).width / 2;
        /** @type {[string, number, number]} */
        const placed = [text, x + reach * Math.cos(angle), y + (4 - 13 * Math.sin(angle)) * view.unit];
        pen.strokeText(...placed);
        pen.fillText(...placed);
      }
    }
  }

  /** Paints the edges of hidden faces, and returns the others. @param {Layer[]} layers */
  sortFaces(layers) {
    /** @type {Face[]} */
    const faces = [];
    const toViewer = this.view.axes[2];
    for (const layer of layers) {
      const hidden = [];
      for (const [ring] of layer.polygons) {
        const normal = normalOf(ring);
        const depth = ring.reduce((sum, corner) => sum + dot(corner, toViewer), 0) / ring.length;
        if (dot(normal, toViewer) > 0) faces.push({ layer, ring, normal, depth });
        else hidden.push(ring);
      }
      this.outline(hidden, true);
      this.stroke(layer, this.scene.opacity.hiddenEdge, 0.8);
    }
    return faces.sort((a, b) => a.depth - b.depth);
  }

  /** @param {Layer[]} layers @param {Face[]} faces  those that look at the viewer */
  solid(layers, faces) {
    const { looks, light, opacity, trace } = this.scene;
    const corners = new Set(faces.flatMap((face) => face.ring.map(String)));
    // Only a solid that is still growing has points outside it.
    const planes = trace.steps.length > 0 ? faces : [];
    /** @type {(p: Position) => boolean} */
    const inFront = (p) =>
      corners.has(String(p)) || planes.some(({ normal, ring }) => dot(normal, p) > dot(normal, ring[0]));
    /** @type {(front: boolean) => void} */
    const paintRest = (front) => {
      for (const layer of layers) {
        this.segments(layer, layer.segments.filter((ends) => ends.every(inFront) === front));
      }
      for (const layer of layers) {
        this.dots(layer, layer.dots.filter(({ at }) => inFront(at) === front));
      }
    };

    paintRest(false);
    for (const { layer, ring, normal } of faces) {
      const brightness = clamp(0.3 + 0.7 * dot(this.view.turned(normal), light), 0, 1);
      this.outline([ring], true);
      this.fill(fillOf(looks[layer.style], brightness), opacity.face);
      this.stroke(layer, 1, 0.8);
    }
    paintRest(true);
  }

  /** The directions of x, y and z, in a corner. */
  compass() {
    const { pen, view } = this;
    const { unit } = view;
    const [x, y] = [40 * unit, view.height - 40 * unit];
    pen.globalAlpha = 1;
    pen.lineWidth = unit;
    pen.setLineDash([]);
    pen.strokeStyle = "#aab3bf";
    pen.fillStyle = "#66727f";
    [..."xyz"].forEach((name, axis) => {
      const [right, up] = [view.axes[0][axis] * unit, view.axes[1][axis] * unit];
      pen.beginPath();
      pen.moveTo(x, y);
      pen.lineTo(x + 22 * right, y - 22 * up);
      pen.stroke();
      pen.fillText(name, x + 30 * right, y + 4 * unit - 30 * up);
    });
  }
}

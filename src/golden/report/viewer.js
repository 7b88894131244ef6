"use strict";
// Gives each comparison its slider and zoom. Positions are IRIS coordinates: y runs upwards.

const template = id => document.getElementById(id).content.cloneNode(true);
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
const clamp = (value, last) => Math.max(0, Math.min(value, last));
const TILE = 16;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] };

// The RGBA bytes of a rectangle of an image, in rows from the top.
function readPixels(image, x, y, width, height) {
  const context = element("canvas", { width, height }).getContext("2d", { willReadFrequently: true });
  context.drawImage(image, -x, y + height - image.naturalHeight);
  return context.getImageData(0, 0, width, height).data;
}

class Viewer {
  constructor(root) {
    this.root = root;
    this.figures = [...root.querySelectorAll("figure")];
    this.images = this.figures.map(figure => figure.querySelector("img"));
    this.width = Math.max(...this.images.map(image => image.naturalWidth));
    this.height = Math.max(...this.images.map(image => image.naturalHeight));
    this.bounds = root.dataset.bounds && root.dataset.bounds.split(",").map(Number);
    root.classList.add("live");
    root.tabIndex = 0;
    root.style.setProperty("--shape", this.width / this.height);
    this.figures.forEach((figure, index) => this.addStage(figure, this.images[index]));
    this.addSlider();
    this.addControls();
    if (this.bounds) {
      const outline = element("div", { className: "bounds" });
      this.images[2].after(outline);
      this.lay(outline, ...this.box());
      this.nextDifference();
    } else {
      this.show(this.width >> 1, this.height >> 1);
    }
  }

  // The bounding box of the differences as x, y, width and height.
  box() {
    const [left, bottom, right, top] = this.bounds;
    return [left, bottom, right - left + 1, top - bottom + 1];
  }

  // Lays an element over a rectangle of its stage.
  lay({ style }, x, y, width, height) {
    [style.left, style.width] = [x, width].map(value => `${100 * value / this.width}%`);
    [style.bottom, style.height] = [y, height].map(value => `${100 * value / this.height}%`);
  }

  addStage(figure, image) {
    const stage = element("div", { className: "stage" });
    stage.append(image, element("div", { className: "place" }));
    figure.append(stage, template("loupe"));
    this.lay(image, 0, 0, image.naturalWidth, image.naturalHeight);
    image.classList.toggle("enlarged", this.width < 400);
    this.followPointer(stage);
    stage.addEventListener("click", event => {
      this.root.classList.toggle("held");
      this.showUnder(stage, event);
    });
  }

  addSlider() {
    this.root.prepend(template("slider"));
    const [stage, input] = this.root.querySelectorAll(".slider .stage, .split");
    stage.querySelector(".before").append(this.images[0].cloneNode());
    stage.prepend(this.images[1].cloneNode());
    const split = () => stage.style.setProperty("--split", `${input.value}%`);
    const drag = event => {
      if (event.buttons !== 1) return;
      const box = stage.getBoundingClientRect();
      stage.setPointerCapture(event.pointerId);
      input.value = 100 * (event.clientX - box.left) / box.width;
      split();
    };
    stage.addEventListener("pointerdown", drag);
    stage.addEventListener("pointermove", drag);
    input.addEventListener("input", split);
    this.followPointer(stage);
    split();
  }

  addControls() {
    this.root.append(template("controls"));
    const next = this.root.querySelector(".next");
    next.disabled = !this.bounds;
    next.addEventListener("click", () => this.nextDifference());
    this.zoom = this.root.querySelector(".zoom");
    this.zoom.addEventListener("input", () => this.show(this.x, this.y));
    this.root.addEventListener("keydown", event => {
      const step = ARROWS[event.key];
      if (!step || event.target.matches("input")) return;
      event.preventDefault();
      this.show(this.x + step[0], this.y + step[1]);
    });
  }

  followPointer(stage) {
    stage.addEventListener("pointermove", event => {
      if (!this.root.classList.contains("held")) this.showUnder(stage, event);
    });
  }

  showUnder(stage, { clientX, clientY }) {
    const box = stage.getBoundingClientRect();
    this.show(
      Math.floor((clientX - box.left) / box.width * this.width),
      Math.floor((box.bottom - clientY) / box.height * this.height),
    );
  }

  // The first red pixel in each tile of the difference, so that a large blot is only a few stops.
  findStops() {
    const [left, bottom, width, height] = this.box();
    const pixels = readPixels(this.images[2], left, bottom, width, height);
    const stops = new Map();
    for (let index = 0; index < width * height; index++) {
      if (pixels[4 * index] < 250 || pixels[4 * index + 1] > 5) continue;
      const [column, row] = [index % width, Math.floor(index / width)];
      const tile = Math.floor(row / TILE) * width + Math.floor(column / TILE);
      if (!stops.has(tile)) stops.set(tile, [left + column, bottom + height - 1 - row]);
    }
    return [...stops.values()];
  }

  nextDifference() {
    this.stops ??= this.findStops();
    this.stop = ((this.stop ?? -1) + 1) % this.stops.length;
    this.show(...this.stops[this.stop]);
  }

  show(x, y) {
    [this.x, this.y] = [clamp(x, this.width - 1), clamp(y, this.height - 1)];
    this.root.querySelector(".position").value = `x ${this.x}, y ${this.y}`;
    const colors = this.images.slice(0, 2).map(image => readPixels(image, this.x, this.y, 1, 1));
    const [before, after] = colors;
    const change = [0, 1, 2].map(channel => after[channel] - before[channel]);
    const readings = colors.map(color => color[3] ? color.slice(0, 3).join(" ") : "outside");
    readings.push(before[3] && after[3] ? change.map(by => by > 0 ? `+${by}` : by).join(" ") : "");
    this.figures.forEach((figure, index) => {
      figure.querySelector(".color").value = readings[index];
      this.drawLoupe(figure, this.images[index]);
    });
  }

  drawLoupe(figure, image) {
    const canvas = figure.querySelector(".loupe");
    const context = canvas.getContext("2d");
    const scale = Number(this.zoom.value);
    const corner = (canvas.width - scale) / 2;
    const reach = Math.ceil(corner / scale);
    const span = 2 * reach + 1;
    const start = corner - reach * scale;
    context.clearRect(0, 0, canvas.width, canvas.height);
    context.imageSmoothingEnabled = false;
    context.drawImage(
      image, this.x - reach, image.naturalHeight - 1 - this.y - reach, span, span,
      start, start, span * scale, span * scale,
    );
    context.strokeStyle = getComputedStyle(canvas).getPropertyValue("--accent");
    context.lineWidth = 2;
    context.strokeRect(corner - 1, corner - 1, scale + 2, scale + 2);
    this.lay(figure.querySelector(".place"), this.x - reach, this.y - reach, span, span);
  }
}

function listEntries() {
  const headings = document.querySelectorAll("h2");
  if (headings.length < 2) return;
  headings.forEach(({ parentElement, textContent }, index) => {
    parentElement.id = `entry-${index + 1}`;
    document.querySelector("nav").append(element("a", { href: `#${parentElement.id}`, textContent }));
  });
}

addEventListener("load", () => {
  listEntries();
  document.querySelectorAll(".comparison").forEach(root => new Viewer(root));
});

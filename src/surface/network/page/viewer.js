
// The view is orthographic, so the canvas can draw each span as a true curve at any zoom.

// A larger network is drawn over several frames, evenly, so that it still turns at once.
const SPANS_PER_FRAME = 20000;
const DEPTH_SHADES = 6;
const RADIANS_PER_PIXEL = 0.008;

const element = (id) => document.getElementById(id);
const canvas = document.querySelector("canvas");
const pen = canvas.getContext("2d");
const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count == 1 ? "" : "s"}`;

let network, beziers, firstChanged, centre, radius, view, pendingFrame;
let zIsUp = true;

function show(shown, changed = []) {
  network = shown;
  const isChanged = new Set(changed);
  const spans = network.curves.reduce((sum, c) => sum + c.points.length / 3 - c.degree, 0);
  beziers = new Float64Array(12 * spans);
  const write = (place, curve) => writeBeziers(curve, beziers, place);
  firstChanged = network.curves.filter((curve) => !isChanged.has(curve)).reduce(write, 0);
  changed.reduce(write, firstChanged);
  measure();
  const version = versionName(fingerprint(network));
  element("summary").textContent = `${counted(network.curves.length, "curve")} · version ${version}`;
  redraw();
}

function measure() {
  const [least, most] = [Array(3).fill(Infinity), Array(3).fill(-Infinity)];
  beziers.forEach((number, i) => {
    least[i % 3] = Math.min(least[i % 3], number);
    most[i % 3] = Math.max(most[i % 3], number);
  });
  centre = least.map((low, axis) => (low + most[axis]) / 2);
  radius = 1;
  for (let i = 0; i < beziers.length; i += 3) {
    const [x, y, z] = [beziers[i] - centre[0], beziers[i + 1] - centre[1], beziers[i + 2] - centre[2]];
    radius = Math.max(radius, Math.sqrt(x * x + y * y + z * z));
  }
}

// The directions in the model of the screen's right, its down, and towards the eye.
function axes() {
  const [sinYaw, cosYaw] = [Math.sin(view.yaw), Math.cos(view.yaw)];
  const [sinPitch, cosPitch] = [Math.sin(view.pitch), Math.cos(view.pitch)];
  return [
    [cosYaw, sinYaw, 0],
    [sinYaw * sinPitch, -cosYaw * sinPitch, -cosPitch],
    [sinYaw * cosPitch, -cosYaw * cosPitch, sinPitch],
  ].map(([x, y, z]) => (zIsUp ? [x, y, z] : [x, z, -y]));
}

function redraw() {
  cancelAnimationFrame(pendingFrame);
  pendingFrame = requestAnimationFrame(() => {
    canvas.width = Math.round(canvas.clientWidth * devicePixelRatio);
    canvas.height = Math.round(canvas.clientHeight * devicePixelRatio);
    pen.scale(devicePixelRatio, devicePixelRatio);
    drawShare(0, Math.ceil(beziers.length / 12 / SPANS_PER_FRAME));
  });
}

function drawShare(share, shares) {
  const [width, height] = [canvas.clientWidth, canvas.clientHeight];
  const scale = (0.47 * Math.min(width, height) * view.zoom) / radius;
  const [right, down, near] = axes();
  const along = (way, i) =>
    way[0] * (beziers[i] - centre[0]) +
    way[1] * (beziers[i + 1] - centre[1]) +
    way[2] * (beziers[i + 2] - centre[2]);
  const x = (i) => width / 2 + view.x + along(right, i) * scale;
  const y = (i) => height / 2 + view.y + along(down, i) * scale;
  // The last path is for the curves that a delta changed.
  const paths = Array.from({ length: DEPTH_SHADES + 1 }, () => new Path2D());
  for (let i = 12 * share; i < beziers.length; i += 12 * shares) {
    const nearness = 0.5 + (along(near, i) + along(near, i + 9)) / (4.01 * radius);
    const path = paths[i < firstChanged ? Math.floor(nearness * DEPTH_SHADES) : DEPTH_SHADES];
    path.moveTo(x(i), y(i));
    path.bezierCurveTo(x(i + 3), y(i + 3), x(i + 6), y(i + 6), x(i + 9), y(i + 9));
  }
  const style = getComputedStyle(canvas);
  paths.forEach((path, shade) => {
    const changed = shade == DEPTH_SHADES;
    pen.strokeStyle = style.getPropertyValue(changed ? "--changed" : "--ink");
    pen.globalAlpha = Math.min(1, 0.3 + (0.8 * shade) / (DEPTH_SHADES - 1));
    pen.lineWidth = changed ? 2.5 : shares > 1 ? 0.5 : 1.4;
    pen.stroke(path);
  });
  if (share + 1 < shares) pendingFrame = requestAnimationFrame(() => drawShare(share + 1, shares));
}

function resetView() {
  view = { yaw: 0.6, pitch: 0.45, zoom: 1, x: 0, y: 0 };
  redraw();
}

function orbit(right, down) {
  view.yaw -= right * RADIANS_PER_PIXEL;
  view.pitch = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, view.pitch + down * RADIANS_PER_PIXEL));
  redraw();
}

function pan(right, down) {
  view.x += right;
  view.y += down;
  redraw();
}

// What is under the pointer, or else in the middle, stays where it is.
function zoom(wanted, pointer) {
  const factor = Math.max(0.05, Math.min(1e4, view.zoom * wanted)) / view.zoom;
  const x = pointer ? pointer.offsetX - canvas.clientWidth / 2 : 0;
  const y = pointer ? pointer.offsetY - canvas.clientHeight / 2 : 0;
  view.zoom *= factor;
  pan((view.x - x) * (factor - 1), (view.y - y) * (factor - 1));
}

function say(message, refused) {
  element("status").textContent = message;
  element("status").classList.toggle("refused", refused);
}

function accept(name, bytes) {
  const { isDelta, input } = openEnvelope(bytes);
  if (!isDelta) {
    show(readNetwork(input));
    return `Showing ${name}.`;
  }
  const { network: updated, added, removedCount } = applyDelta(network, input);
  show(updated, added);
  return `Applied ${name}: ${counted(added.length, "curve")} added, ${removedCount} removed.`;
}

async function acceptFiles(files) {
  const byName = (one, other) => one.name.localeCompare(other.name, "en", { numeric: true });
  for (const file of [...files].sort(byName)) {
    try {
      say(accept(file.name, new Uint8Array(await file.arrayBuffer())), false);
    } catch (error) {
      return say(`${file.name} ${error.message}.`, true);
    }
  }
}

const pointers = new Map();
canvas.onpointerdown = (event) => {
  canvas.setPointerCapture(event.pointerId);
  pointers.set(event.pointerId, event);
};
canvas.onpointerup = canvas.onpointercancel = (event) => pointers.delete(event.pointerId);
canvas.onpointermove = (event) => {
  const last = pointers.get(event.pointerId);
  if (!last) return;
  pointers.set(event.pointerId, event);
  const [right, down] = [event.clientX - last.clientX, event.clientY - last.clientY];
  const other = [...pointers.values()].find((pointer) => pointer != event);
  if (other) {
    const gap = (from) => Math.hypot(from.clientX - other.clientX, from.clientY - other.clientY);
    zoom((gap(event) + 1) / (gap(last) + 1));
    pan(right / 2, down / 2);
  } else {
    (event.shiftKey || event.buttons > 1 ? pan : orbit)(right, down);
  }
};
canvas.oncontextmenu = (event) => event.preventDefault();
canvas.onwheel = (event) => {
  event.preventDefault();
  zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.0015)), event);
};
onkeydown = (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const step = { ArrowLeft: [-20, 0], ArrowRight: [20, 0], ArrowUp: [0, -20], ArrowDown: [0, 20] };
  const factor = { "+": 1.25, "=": 1.25, "-": 0.8 }[event.key];
  if (step[event.key]) (event.shiftKey ? pan : orbit)(...step[event.key]);
  if (factor) zoom(factor);
};
ondragover = ondragleave = ondrop = (event) => {
  event.preventDefault();
  document.body.classList.toggle("dropping", event.type == "dragover");
  if (event.type == "drop") acceptFiles(event.dataTransfer.files);
};
element("reset").onclick = resetView;
element("open").onclick = () => element("chooser").click();
element("chooser").onchange = ({ target }) => acceptFiles(target.files).then(() => (target.value = ""));
element("up").onclick = ({ target }) => {
  zIsUp = !zIsUp;
  target.textContent = `Up: ${zIsUp ? "z" : "y"}`;
  resetView();
};
new ResizeObserver(redraw).observe(canvas);
matchMedia("(prefers-color-scheme: dark)").onchange = redraw;

resetView();
const embedded = Uint8Array.from(atob(element("network").textContent), (c) => c.charCodeAt(0));
show(readNetwork(openEnvelope(embedded).input));

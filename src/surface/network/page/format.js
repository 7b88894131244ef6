// Reads binary networks and deltas, version 1. Numbers outgrow 32 bits, so shifts are avoided.

const MAX_CONTROL_POINTS = 8e6;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});
const crcStep = (crc, byte) => CRC_TABLE[(crc ^ byte) & 255] ^ (crc >>> 8);
const unfold = (folded) => (folded % 2 ? -(folded + 1) / 2 : folded / 2);
const versionName = (fingerprint) => fingerprint.toString(16).padStart(8, "0");

function demand(condition, complaint) {
  if (!condition) throw new Error(complaint);
}

class Bits {
  constructor(bytes) {
    this.bytes = bytes;
    this.place = 0;
  }

  // Reads `count` bits onto the end of `number`.
  bits(count, number = 0) {
    const end = this.place + count;
    demand(count <= 52 && end <= this.bytes.length * 8, "is not valid");
    for (; this.place < end; this.place++) {
      number = number * 2 + ((this.bytes[this.place >>> 3] >> (7 - (this.place & 7))) & 1);
    }
    return number;
  }

  count() {
    let zeros = 0;
    while (!this.bits(1)) zeros++;
    return this.bits(zeros, 1) - 1;
  }

  scaled(scales, kind) {
    const length = (scales[kind] += unfold(this.count()));
    demand(length >= 0, "is not valid");
    return length && unfold(this.bits(length - 1, 1));
  }
}

// Gives whether the file is a delta, and its body.
function openEnvelope(bytes) {
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  demand(/^\x89IG[CD]$/.test(signature), "is not a delta or a binary .curves file");
  demand(bytes.length >= 13, "is cut short");
  demand(bytes[4] == 1, `is version ${bytes[4]}, and this page reads 1`);
  const numbers = new DataView(bytes.buffer, bytes.byteOffset);
  const end = 9 + numbers.getUint32(5, true);
  demand(bytes.length >= end + 4, `is cut short: it has ${bytes.length} of ${end + 4} bytes`);
  const checksum = ~bytes.subarray(0, end).reduce(crcStep, -1) >>> 0;
  const whole = bytes.length == end + 4 && checksum == numbers.getUint32(end, true);
  demand(whole, "is damaged: its checksum does not match");
  return { isDelta: signature.endsWith("D"), input: new Bits(bytes.subarray(9, end)) };
}

// A curve's `points` are x, y and z of each in turn, in steps of the grid.
function readNetwork(input) {
  const decimals = unfold(input.count());
  let pointsLeft = input.count();
  demand(pointsLeft <= MAX_CONTROL_POINTS, "has too many control points");
  const curves = [];
  const scales = [0, 0, 0, 0, 0, 0, 0];
  while (pointsLeft > 0) {
    const degree = input.count() + 1;
    const spans = input.count() + 1;
    pointsLeft -= degree + spans;
    demand(degree <= 3 && pointsLeft >= 0, "is not valid");
    const uneven = spans > 1 && input.bits(1);
    const widths = Array.from({ length: uneven ? spans : 0 }, () => input.scaled(scales, 6));
    const lastStart = curves.at(-1)?.points ?? [0, 0, 0];
    const points = [];
    for (let i = 0; i < 3 * (degree + spans); i++) {
      const guess = i < 3 ? lastStart[i] : i < 6 ? points[i - 3] : 2 * points[i - 3] - points[i - 6];
      points.push(guess + input.scaled(scales, i < 3 ? i : 3 + (i % 3)));
    }
    curves.push({ degree, widths, points });
  }
  return { decimals, curves };
}

function fingerprint({ decimals, curves }) {
  let crc = -1;
  const add = (number) => {
    for (const half of [number >>> 0, Math.floor(number / 2 ** 32)]) {
      for (let shift = 0; shift < 32; shift += 8) crc = crcStep(crc, half >>> shift);
    }
  };
  add(decimals);
  for (const { degree, widths, points } of curves) {
    [[degree, points.length / 3, widths.length], widths, points].forEach((list) => list.forEach(add));
  }
  return ~crc >>> 0;
}

function compareLists(one, other) {
  const place = one.findIndex((number, i) => i < other.length && number != other[i]);
  return place < 0 ? one.length - other.length : one[place] - other[place];
}

const compareCurves = (one, other) =>
  compareLists(one.points, other.points) ||
  one.degree - other.degree ||
  compareLists(one.widths, other.widths);

// Gives the new network, the curves that were added to make it, and how many were removed.
function applyDelta(base, input) {
  const [needed, promised, given] = [input.bits(32), input.bits(32), fingerprint(base)];
  if (given != needed) {
    demand(given != promised, "has already been applied");
    const versions = `it needs version ${versionName(needed)}, and this is ${versionName(given)}`;
    throw new Error(`was made from another base: ${versions}`);
  }
  const removed = new Set();
  for (let left = input.count(), place = -1; left > 0; left--) {
    removed.add((place += input.count() + 1));
  }
  const { decimals, curves: added } = readNetwork(input);
  const kept = base.curves.filter((_, place) => !removed.has(place));
  const network = { decimals, curves: kept.concat(added).sort(compareCurves) };
  demand(fingerprint(network) == promised, "is damaged: it does not give the version it promises");
  return { network, added, removedCount: removed.size };
}

// Writes each span as a cubic Bézier curve, 12 numbers, into `out` from `place`; gives the end.
function writeBeziers({ degree, widths, points }, out, place) {
  const spans = points.length / 3 - degree;
  const knots = Array(degree + 1).fill(0);
  for (let span = 0; span < spans + degree; span++) {
    knots.push(knots.at(-1) + (span < spans ? (widths[span] ?? 1) : 0));
  }
  // De Boor's algorithm, with the end of the span as the last `atEnd` of its arguments.
  const row = [0, 0, 0, 0];
  const blossom = (span, axis, atEnd) => {
    for (let i = 0; i <= degree; i++) row[i] = points[3 * (span + i) + axis];
    for (let level = 1; level <= degree; level++) {
      const t = knots[span + degree + (level > degree - atEnd ? 1 : 0)];
      for (let i = degree; i >= level; i--) {
        const from = knots[span + i];
        const share = (t - from) / (knots[span + i + 1 + degree - level] - from);
        row[i] = row[i - 1] + (row[i] - row[i - 1]) * share;
      }
    }
    return row[degree];
  };
  for (let span = 0; span < spans; span++, place += 12) {
    for (let axis = 0; axis < 3; axis++) {
      const [start, end] = [blossom(span, axis, 0), blossom(span, axis, degree)];
      out[place + axis] = start;
      out[place + 3 + axis] = start + ((blossom(span, axis, 1) - start) * degree) / 3;
      out[place + 6 + axis] = end + ((blossom(span, axis, degree - 1) - end) * degree) / 3;
      out[place + 9 + axis] = end;
    }
  }
  return place;
}

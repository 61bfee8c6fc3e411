// Reads the triangles that PackedMeshes wrote, and shades them.

// Faces that meet at more than 30 degrees are not shaded as one.
const CREASE_COSINE = Math.cos(30.5 * Math.PI / 180);

// Gives a function that returns each whole number in turn.
async function numbersIn(base64) {
  const packed = new Blob([Uint8Array.from(atob(base64), letter => letter.charCodeAt(0))]);
  const bytes = new Uint8Array(await new Response(packed.stream().pipeThrough(new DecompressionStream('deflate'))).arrayBuffer());
  let at = 0;
  return () => {
    let folded = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      folded |= (bytes[at] & 127) << shift;
      more = bytes[at++] > 127;
    }
    return (folded >>> 1) ^ -(folded & 1);
  };
}

function readPoints(next, lattice) {
  const points = new Float32Array(3 * next());
  for (let axis = 0; axis < 3; axis++) {
    for (let at = axis, step = 0; at < points.length; at += 3) {
      step += next();
      points[at] = step * lattice;
    }
  }
  return points;
}

function readMesh(next, lattice) {
  const points = readPoints(next, lattice);
  let fresh = 0;
  const corners = Uint32Array.from({ length: 3 * next() }, () => {
    const back = next();
    return back === 0 ? fresh++ : fresh - back;
  });
  return { points, corners, creases: readPoints(next, lattice) };
}

// The position and the normal of each corner.
function shade({ points, corners }) {
  const areas = new Float32Array(corners.length);
  const fans = Array.from({ length: points.length / 3 }, () => []);
  const point = corner => points.subarray(3 * corners[corner], 3 * corners[corner] + 3);
  for (let first = 0; first < corners.length; first += 3) {
    areas.set(cross(minus(point(first + 1), point(first)), minus(point(first + 2), point(first))), first);
    for (let corner = first; corner < first + 3; corner++) fans[corners[corner]].push(first);
  }
  const area = first => areas.subarray(first, first + 3);
  const isSmooth = (one, other) => dot(area(one), area(other)) >= CREASE_COSINE * Math.hypot(...area(one)) * Math.hypot(...area(other));
  const places = new Float32Array(3 * corners.length);
  const normals = new Float32Array(places.length);
  for (let corner = 0; corner < corners.length; corner++) {
    const own = corner - corner % 3;
    places.set(point(corner), 3 * corner);
    for (const other of fans[corners[corner]]) {
      if (isSmooth(own, other)) {
        for (let axis = 0; axis < 3; axis++) normals[3 * corner + axis] += areas[other + axis];
      }
    }
  }
  return { places, normals };
}

const minus = (a, b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const plus = (a, times, b) => [a[0] + times * b[0], a[1] + times * b[1], a[2] + times * b[2]];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

// Compares normals between programs that order and split vertices in their own ways.
import {readGlb} from "./glb.mjs";

/** Rows of a position and a normal, from two flat lists. */
export const cornersOf = (positions, normals) =>
    Array.from({length: positions.length / 3}, (_, at) => [positions, normals].flatMap((values) => values.slice(at * 3, at * 3 + 3)));

/** Those of each vertex, in its mesh's own space. */
export function cornersOfGlb(file) {
    const {json, vectors} = readGlb(file);
    return json.meshes.flatMap((mesh) => mesh.primitives).flatMap(({attributes}) => cornersOf(vectors(attributes.POSITION), vectors(attributes.NORMAL)));
}

/** For each corner, the degrees to the most alike normal among the expected corners at its place, in rising order. */
export function anglesBetween(corners, expected) {
    const size = expected.reduce((most, [x, y, z]) => Math.max(most, Math.abs(x), Math.abs(y), Math.abs(z)), 0);
    const cellOf = ([x, y, z]) => Math.round((x + y + z) / (size * 1e-3));
    const cells = new Map();
    expected.forEach((corner) => cells.set(cellOf(corner), [...(cells.get(cellOf(corner)) ?? []), corner]));
    const angles = corners.map(([x, y, z, nx, ny, nz]) => {
        const nearby = [-1, 0, 1].flatMap((step) => cells.get(cellOf([x, y, z]) + step) ?? []).filter((other) => Math.hypot(other[0] - x, other[1] - y, other[2] - z) < size * 5e-4);
        const cosine = Math.max(-1, ...nearby.map((other) => (other[3] * nx + other[4] * ny + other[5] * nz) / Math.hypot(nx, ny, nz)));
        return (Math.acos(Math.min(cosine, 1)) * 180) / Math.PI;
    });
    return angles.sort((a, b) => a - b);
}
